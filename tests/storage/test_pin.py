import pytest

from rrt_field.errors import WrongSecretError
from tests.offices import PASSPHRASE, PIN


def guess(tablet, clock, times):
    waits = []
    for _ in range(times):
        clock.wait(tablet.pin.wait())
        assert not tablet.pin.check("0000")
        waits.append(tablet.pin.wait())
    return waits


def test_the_pin_is_the_same_in_any_scripts_digits(tablet):
    assert tablet.pin.check(PIN) and tablet.pin.check("٢٤٦٨")
    assert not tablet.pin.check("")


def test_wrong_tries_wait_longer_and_longer_up_to_five_minutes(tablet, clock):
    assert guess(tablet, clock, 11) == [0, 0, 5, 10, 20, 40, 80, 160, 300, 300, 300]


def test_even_the_right_pin_waits_and_then_clears_the_count(tablet, clock):
    guess(tablet, clock, 4)
    assert not tablet.pin.check(PIN)
    clock.wait(10)
    assert tablet.pin.check(PIN)
    assert guess(tablet, clock, 2) == [0, 0]


def test_neither_a_restart_nor_the_clock_shortens_the_wait(tablet, clock):
    guess(tablet, clock, 5)
    tablet.close()
    clock.time += 10**8
    with tablet.reopened(tablet.folder) as again:
        assert again.pin.wait() == 20


def test_the_passphrase_sets_a_new_pin_at_once(tablet, clock):
    guess(tablet, clock, 5)
    with pytest.raises(WrongSecretError):
        tablet.pin.reset("wrong horse", "1357")
    tablet.pin.reset(PASSPHRASE, "1357")
    assert tablet.pin.check("1357")
    assert not tablet.pin.check(PIN)
