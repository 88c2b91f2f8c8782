"""Past a limit the refusal is clear, in a process with little memory and processor time."""

import pytest
from command_line import run_program
from sample_duties import CARRIAGE

resource = pytest.importorskip("resource")

ALIASES = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60)
)
TOO_MUCH = {
    "size": ("#" * 2_000_001, "limit of 2 MB"),
    "nesting": ("[" * 500_000, "nesting is over the limit of 32"),
    "aliases": (ALIASES, "limit of 200000 values"),
    "values": ("nuts: [" + "1, " * 300_000 + "1]", "limit of 200000 values"),
    "loads": (CARRIAGE + "- {acts_on: nuts, at: 9, force: [0, 1, 0]}\n" * 1000, "limit of 1000"),
    "moves": (CARRIAGE + "cycle:\n" + "- {to: 0}\n" * 501, "limit of 500"),
    "digits": (CARRIAGE.replace("350", "9" * 1_000_000), "not a number"),
    "spaces": (" \t" * 500_000 + "\n" + "\n" * 500_000, "empty"),
}


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (500 << 20,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


@pytest.mark.parametrize("name", TOO_MUCH)
def test_refused_under_a_cap(tmp_path, name):
    text, cause = TOO_MUCH[name]
    (tmp_path / "duty.yaml").write_text(text)
    one_thread = {"OPENBLAS_NUM_THREADS": "1"}
    done = run_program("check", tmp_path / "duty.yaml", environment=one_thread, preexec_fn=cap)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
    assert len(done.stderr) < 500
