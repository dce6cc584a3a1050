import base64
import copy
import json
import math
import pickle
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import multroot

DATA = Path(__file__).parents[2] / "data"
CROWDED = np.poly([1, 1.3, 1.6, 1.9, 2.2, 2.5])


def command(text, options, form="json"):
    flags = [f"--{name}" + ("" if value is True else "=" + ",".join(map(str, np.atleast_1d(value))))
             for name, value in options.items()]
    return subprocess.run(["multroot", "--format", form, *flags], input=text, capture_output=True,
                          text=True).stdout


def finite(x):
    return x if math.isfinite(x) else None


def pair(z):
    return {"re": z.real, "im": z.imag}


def roots_json(x):
    long = [d and {"decimal": {"re": d.re, "im": d.im, "error_bound": d.error_bound}} for d in x.decimals]
    return [pair(z) | {"multiplicity": m, "error_bound": finite(bound), "enclosure": finite(r)} | (d or {})
            for z, m, bound, r, d in zip(x.roots, x.multiplicities, x.error_bounds, x.enclosures, long)]


def without_spellings(message):
    return re.sub(r" \((--|\w+=).*?\)", "", message)


def assert_same(result, record):
    assert (result.status, result.degree, result.stable) == (record["status"], record["degree"],
                                                             record.get("stable"))
    assert without_spellings(result.message) == without_spellings(record["message"] or "")
    assert roots_json(result) == record["roots"]
    for name in ("backward_error", "relative_backward_error", "condition_number", "forward_error"):
        assert finite(getattr(result, name)) == record[name]
    assert {key: getattr(result.uncertainty, key) for key in record["uncertainty"]} == record["uncertainty"]
    assert ([(roots_json(other), finite(other.backward_error)) for other in result.alternatives] ==
            [(other["roots"], other["backward_error"]) for other in record["alternatives"]])


@pytest.mark.parametrize("text, options", [
    *(pytest.param((DATA / name).read_text(), {}, id=name)
      for name in ("four-roots.txt", "twins.txt", "elevenths-7-digits.txt", "degree-640.txt")),
    ("1.0000 -4.5455 8.2645 -7.5131 3.4151 -0.6209", {}),
    ("x² − 2i x − 1", {}),
    ("7", {}),
    ("dri\n0\n2\n2 -3 1 5\n", {}),
    ("2 -3 1", {"ascending": True}),
    ("1 -2.2 1.21", {"digits": 4}),
    ("1 -2.2 1.2101", {"exact": True}),
    (" ".join(map(str, CROWDED)), {"tolerance": 0.05}),
    ("1 -4 5 -2.001", {"multiplicities": [2, 1], "start": [1.1, 1.9], "digits": 3}),
    ("x^2 - 2", {"precision": 40}),
    ("1 -0.5 0", {"variable": "z^-1"}),
    ("s^2 + 1", {}),
])
def test_text_gets_the_commands_answer_to_the_last_bit(text, options):
    assert_same(multroot.solve(text, **options), json.loads(command(text, options)))


@pytest.mark.parametrize("text, options", [
    ("(2s + 7)/(s^3 + 4s^2 + 5s + 2)", {}),
    ("[1, 0, 0, 0, 0, -1] / [1, -1, 2, -2]", {}),
    ("[18] / [18, 3, -4, -1]", {"variable": "z^-1"}),
])
def test_a_ratio_gets_the_commands_answer_to_the_last_bit(text, options):
    result, record = multroot.solve_ratio(text, **options), json.loads(command(text, options))
    assert (result.status, result.stable) == (record["status"], record.get("stable"))
    for name in ("zeros", "poles", "common"):
        assert roots_json(getattr(result, name)) == record[name]
    assert (pair(result.gain), list(map(pair, result.direct))) == (record["gain"], record["direct"])
    assert record["terms"] == [{"pole": pair(t.pole), "power": t.power, "coefficient": pair(t.coefficient),
                                "error_bound": finite(t.error_bound)} for t in result.terms]
    assert_same(result.numerator, record["numerator"])
    assert_same(result.denominator, record["denominator"])


def test_the_module_has_the_commands_version():
    assert command("", {"version": True}) == f"multroot {multroot.__version__}\n"


def test_a_result_prints_as_the_command_does():
    printed = command("1 -4 5 -2", {}, "text").replace("# -:", "# polynomial:")
    assert repr(multroot.solve("1 -4 5 -2")) + "\n" == printed


def test_messages_spell_options_as_keywords():
    result = multroot.solve("1.0000 -4.5455 8.2645 -7.5131 3.4151 -0.6209")
    doubtful = multroot.solve("1.0000 -1.9956 0.9956")
    words = repr(result) + repr(doubtful)
    assert re.search(r"\((exact=True|digits=|tolerance=)", words) and "--" not in words


def every_kind_of_record():
    result = multroot.solve(CROWDED, tolerance=0.05, variable="z")
    long = multroot.solve([10**40, 0, -1], precision=30)
    ratio = multroot.solve_ratio("(s + 1)(s + 3)/((s + 1)^2 (s^2 + 1))")
    return [result, result.uncertainty, *result.alternatives, long, long.decimals[0], ratio, ratio.poles,
            ratio.terms[0], ratio.numerator, multroot.solve(b"# caf\xe9\n1 2"), *multroot.solve_many([[0]])]


def test_every_record_pickles_and_copies_whole():
    records = every_kind_of_record()
    for record in records:
        for twin in (pickle.loads(pickle.dumps(record)), copy.deepcopy(record)):
            assert twin == record and repr(twin) == repr(record)
            if hasattr(record, "_repr_svg_"):
                assert twin._repr_svg_() == record._repr_svg_()
    assert multroot.solve([1, 2]) != multroot.solve([1, 3]) != "other"


def test_a_result_cannot_be_changed():
    result = multroot.solve([1, -2])
    result.roots[0] = 5
    assert result.roots[0] == 2
    with pytest.raises(AttributeError):
        result.status = "ok"


@pytest.mark.parametrize("solve, text", [(multroot.solve, "1 -4 5 -2"), (multroot.solve_ratio, "1/(s+1)^2")])
def test_a_notebook_shows_the_text_and_the_plot(solve, text):
    result = solve(text)
    assert ElementTree.fromstring(result._repr_svg_()).tag.endswith("}svg")
    page = ElementTree.fromstring(f"<div>{result._repr_html_()}</img></div>")
    assert page.find("pre").text == repr(result)
    assert base64.b64decode(page.find("img").get("src").partition(",")[2]).decode() == result._repr_svg_()


def test_an_error_has_no_plot_and_its_text_stays_text():
    [result] = multroot.solve_many([["1", "<b>"]])
    assert result._repr_svg_() is None
    assert "&lt;" in result._repr_html_() and "<b>" not in result._repr_html_()
