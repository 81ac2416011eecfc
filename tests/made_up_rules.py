"""Small rulesets for tests."""

from vessels import saved


def ruleset(folder, *rules, name="made-up", **sections):
    text = {"id": name, "status": "enacted", **sections, "rules": rules}
    for tree in {"rules", "voyage"} & text.keys():
        text[tree] = [rule | {"source": "made up"} for rule in text[tree]]
    return saved(text, folder / f"{name}.yaml")


def at_most(rule, attained, limit, **more):
    return {"id": rule, "attained": attained, "at_most": limit, **more}


def freeboard(least, rule="freeboard"):
    return {
        "id": rule,
        "topic": "freeboard",
        "for_each": "loading_conditions",
        "attained": "condition.freeboard",
        "at_least": least,
        "unit": "m",
    }
