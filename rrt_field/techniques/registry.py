"""Every technique, by the name that a study file gives it."""

from rrt_field.techniques.base import Technique
from rrt_field.techniques.chaudhuri import Chaudhuri
from rrt_field.techniques.choice import Choice
from rrt_field.techniques.crosswise import Crosswise
from rrt_field.techniques.direct import Direct
from rrt_field.techniques.disclosed import Disclosed
from rrt_field.techniques.eriksson import Eriksson
from rrt_field.techniques.forced import Forced
from rrt_field.techniques.hidden import Hidden
from rrt_field.techniques.interviewers.several import Several
from rrt_field.techniques.interviewers.texts import Note, ShortText
from rrt_field.techniques.switching import Switching
from rrt_field.techniques.warner import Warner

_ALL: tuple[type[Technique], ...] = (
    Hidden,
    Disclosed,
    Switching,
    Eriksson,
    Chaudhuri,
    Warner,
    Forced,
    Crosswise,
    Direct,
    Choice,
    Several,
    ShortText,
    Note,
)

TECHNIQUES = {technique.name: technique for technique in _ALL}
