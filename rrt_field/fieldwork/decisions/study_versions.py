"""Change the study while it is in the field. Earlier versions stay, and so do the answers given under them."""

from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.cases.checks import check_columns, check_design_values, check_filter_values
from rrt_field.storage.office.cases import has_cases, read_cases
from rrt_field.storage.office.office import Office
from rrt_field.study.model import Study


def update_study(office: Office, study: Study) -> bool:
    """Returns whether this is another version. It reaches the tablets with their next kits."""
    with office.database.turn:
        before = office.study
        if study.id != before.id:
            raise RrtFieldError(
                f"This office is for the study '{before.id}', not '{study.id}'. Keep the 'id', or make a new office."
            )
        with office.database.transaction():
            if has_cases(office):
                check_columns(study, office.case_columns())
                check_design_values(study.design, read_cases(office))
                check_filter_values(study, read_cases(office))
            office.set_study(study)
        office.reload_studies()
    return study.version != before.version
