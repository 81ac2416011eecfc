"""One ruleset on one submission: the step that a check and every study is built on."""

from collections.abc import Mapping
from dataclasses import replace

from rulecheck.facts.subjects import facts_for
from rulecheck.facts.workbench import Facts, Workbench
from rulecheck.rules.findings import Finding, Judgement
from rulecheck.rules.judging import Judge
from rulecheck.rules.ruleset import Ruleset
from rulecheck.submission.base import Described


def judge_for(
    described: Described,
    ruleset: Ruleset,
    workbench: Workbench,
    *,
    traced: bool = False,
    given: Mapping[str, object] | None = None,
) -> tuple[Judge, Facts]:
    facts = facts_for(described, ruleset, workbench)
    return Judge(ruleset, facts, traced=traced, given=given), facts


def conclude(judge: Judge, facts: Facts) -> Judgement:
    """The verdict. Whatever the ruleset, no certification passes on stand-ins for real data."""
    judgement = judge.judgement()
    if not facts.certification or judgement.verdict == "out_of_scope":
        return judgement
    wanting = tuple(
        Finding(
            rule="real-data",
            title="A certification rests on real data",
            source="rulecheck",
            case=field,
            verdict="undetermined",
            reason=text,
            missing=(field,),
        )
        for field, text in facts.notes.stand_ins.items()
    )
    verdict = "undetermined" if wanting and judgement.verdict == "compliant" else judgement.verdict
    return replace(judgement, verdict=verdict, findings=(*judgement.findings, *wanting))
