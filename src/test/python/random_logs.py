#!/usr/bin/env python3
"""Makes the logs of random tools, and the true throughput of some designs, for LogTrialTest.

    random_logs.py FOLDER_OF_TRACK_LOG OUT FIRST_SEED LAST_SEED

Each seed gets a folder in OUT with log.csv and case.json. A seed that is there already is left
alone. The tool is played by track_log.py, which shares no code with stepsim. Times are seconds.
"""
import csv
import json
import math
import random
import sys
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
import track_log as track

# Each step has its name, its pool of modules, and the least and the most time that it may take.
STEPS = [
    ("ADH", "ADH", 25, 60),
    ("BARC", "BCT", 35, 65),
    ("BARCBAKE", "BHP", 50, 100),
    ("CHILL1", "CPL", 25, 60),
    ("COAT", "COT", 35, 75),
    ("PAB", "PAB", 45, 110),
    ("WEE", "WEE", 10, 25),
    ("BUFFER", "BUF", 0, 0),
    ("EXPOSE", "EXP", 18, 45),
    ("PEB", "PEB", 45, 120),
    ("CHILL2", "CPL", 25, 70),
    ("DEVELOP", "DEV", 55, 130),
    ("HARDBAKE", "HHP", 40, 90),
]
ALWAYS = {"COAT", "EXPOSE", "DEVELOP"}
SHARING = {"CHILL1", "CHILL2"}
SKIPPABLE = [{"BARC", "BARCBAKE"}, {"WEE"}, {"HARDBAKE"}, {"ADH"}]
RECIPES = ["GATE", "VIA1", "M1-LINE", "IMPL_N"]
SIZES = [[25], [12], range(1, 26), range(3, 26), range(10, 26), range(2, 9), [5, 13, 25, 25]]
# Each zone changes its clocks at this time, in UTC.
CLOCK_CHANGES = [
    ("Europe/Berlin", "2026-03-29T01:00:00"),
    ("Europe/Berlin", "2026-10-25T01:00:00"),
    ("America/New_York", "2026-03-08T07:00:00"),
    ("America/New_York", "2026-11-01T06:00:00"),
]
# A tool counts as busy from this load on.
BUSY = 0.9
# A design's throughput leaves out so many lots at the start, while the tool fills.
WARM_UP = 6
DESIGN_LOTS = 120


def random_steps(rng, shared):
    """Returns the steps of the longest route."""
    chance = rng.choice([0.2, 0.75, 0.9, 1])
    names = {name for name, *_ in STEPS if rng.random() < chance} - SHARING | ALWAYS
    if "BARC" not in names:
        names.discard("BARCBAKE")
    if shared:
        names |= SHARING
    return [track.Step(name, pool, round(rng.uniform(least, most), 1))
            for name, pool, least, most in STEPS if name in names]


def random_recipe(rng, steps, changes_times, skips):
    skipped = set().union(*(group for group in SKIPPABLE if skips and rng.random() < 0.35))

    def time_of(step):
        chance = 0.8 if step.name == "EXPOSE" else 0.25
        changed = changes_times and rng.random() < chance
        return round(step.time * rng.uniform(0.75, 1.5), 1) if changed else step.time

    return [replace(step, time=time_of(step)) for step in steps if step.name not in skipped]


def random_tool(rng, shared):
    steps = random_steps(rng, shared)
    transfer = round(rng.uniform(2, 6), 1)
    pace = transfer + next(step.time for step in steps if step.name == "EXPOSE")
    # Most stages keep up with the scanner, but now and then one of them is slower.
    counts = {step.name: math.ceil((step.time + transfer) / (pace * rng.uniform(0.6, 1.3))) for step in steps}
    counts.update(EXPOSE=1, BUFFER=rng.randint(2, 6))
    pools = {step.pool: track.modules(step.pool, counts[step.name]) for step in steps}
    if shared:
        plates = counts["CHILL1"] + counts["CHILL2"]
        pools["CPL"] = track.modules("CPL", plates)
        # Each visit may hold its own part of the plates, or else all but one of them.
        caps = counts if rng.random() < 0.5 else dict.fromkeys(SHARING, plates - 1)
        steps = [replace(step, cap=caps[step.name]) if step.name in SHARING else step for step in steps]
    changes_times, skips = rng.random() < 0.8, rng.random() < 0.6
    names = RECIPES[:rng.randint(1, 4)]
    recipes = {name: random_recipe(rng, steps, changes_times, skips) for name in names[1:]}
    return track.Tool(pools, {names[0]: steps, **recipes}, ports=rng.choice([2, 3, 4, 4, 4, 5, 6]),
                      transfer=transfer, reticle_change=round(rng.uniform(15, 90)),
                      jitter=rng.choice([0.005, 0.01, 0.02, 0.03]))


def random_clock(rng, span):
    """Returns the clock's name, the function that writes a time, and the options that read it."""
    name = rng.choice(["seconds", "seconds", "millis", "numbers", "offsets", "zone", "zone-given"])
    if name == "numbers":
        return name, int, ["--time-unit", "s"]
    if name in ("seconds", "millis"):
        return name, track.clock(millis=name == "millis"), []
    zone, change = rng.choice(CLOCK_CHANGES)
    start = datetime.fromisoformat(change) - timedelta(seconds=round(span * rng.uniform(0.15, 0.85)))
    stamp = track.clock(start.isoformat(), zone, offset=name == "offsets")
    return name, stamp, ["--time-zone", zone] if name == "zone-given" else []


def design(claim, words, tool, lots, **change):
    """Plays lots, given as pairs of size and recipe, that are all at hand."""
    made = [track.Lot(f"D{index}", wafers, recipe, f"R{index}") for index, (wafers, recipe) in enumerate(lots)]
    played, _ = track.simulate(tool, made, seed=7)
    span = max(lot.last_out for lot in played) - max(lot.last_out for lot in played[:WARM_UP])
    return dict(claim=claim, words=words, ports=tool.ports, warmUp=WARM_UP,
                lots=[dict(wafers=wafers, recipe=recipe) for wafers, recipe in lots],
                wafersPerHour=3600 * sum(lot.wafers for lot in played[WARM_UP:]) / span,
                **{"step": "", "pool": "", "fasterBy": 0, "moreChambers": 0, **change})


def other_dock(rng, tool, lots):
    ports = rng.choice([count for count in range(1, 7) if count != tool.ports])
    size = rng.choice([3, 5, 8, 13, 25])
    return design("ports", f"lots of {size} on {ports} ports", replace(tool, ports=ports),
                  [(size, recipe) for _, recipe in lots])


def other_chambers(rng, tool, lots):
    work = {}
    for wafers, recipe in lots:
        for step in tool.recipes[recipe]:
            if step.name not in SHARING | {"BUFFER"}:
                key = step.name, step.pool
                work[key] = work.get(key, 0) + wafers * (step.time + tool.transfer) / len(tool.pools[step.pool])
    name, pool = max(work, key=work.get)
    if name != "EXPOSE" and rng.random() < 0.8:
        pools = {**tool.pools, pool: track.modules(pool, len(tool.pools[pool]) + 1)}
        return design("chambers", f"a further {name}", replace(tool, pools=pools), lots,
                      step=name, pool=pool, moreChambers=1)
    shortest = min(step.time for steps in tool.recipes.values() for step in steps if step.name == "EXPOSE")
    saved = round(shortest * rng.uniform(0.15, 0.4), 1)
    recipes = {recipe: [replace(step, time=step.time - saved) if step.name == "EXPOSE" else step for step in steps]
               for recipe, steps in tool.recipes.items()}
    return design("chambers", f"a scanner {saved} s faster", replace(tool, recipes=recipes), lots,
                  step="EXPOSE", pool="EXP", fasterBy=saved)


def other_mix(rng, tool, lots, groups):
    """A group holds the logged lots' recipes that the log cannot tell apart, so their ratio stays."""
    if rng.random() < 0.5:
        groups, weights = [rng.choice(groups)], [1]
        words = "only " + "+".join(sorted(set(groups[0])))
    else:
        words, weights = "another mix", [rng.uniform(0.1, 1) for _ in groups]
    chosen = rng.choices(range(len(groups)), weights, k=len(lots))
    recipes = [groups[group][chosen[:index].count(group) % len(groups[group])] for index, group in enumerate(chosen)]
    return design("mix", words, tool, [(wafers, recipe) for (wafers, _), recipe in zip(lots, recipes)])


def told_apart(tool, lots, names_recipes, is_history):
    groups = {}
    for lot in lots:
        route = () if is_history else tuple(step.name for step in tool.recipes[lot.recipe])
        groups.setdefault(lot.recipe if names_recipes else route, []).append(lot.recipe)
    return list(groups.values())


def drop_column(path, heading):
    with open(path, newline="") as file:
        rows = list(csv.reader(file))
    column = rows[0].index(heading)
    with open(path, "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(row[:column] + row[column + 1:] for row in rows)


def make_case(seed, folder):
    rng = random.Random(seed)
    shared, is_history = rng.random() < 0.2, rng.random() < 0.25
    names_recipes, names_steps = rng.random() < 0.75, rng.random() < 0.5
    tool = random_tool(rng, shared)
    mix = {recipe: rng.choice([0.15, 1, 1, 1, 2, 3]) for recipe in tool.recipes}
    sizes = rng.choice(SIZES)
    lots = track.make_lots(rng.randint(80, 160), sizes, mix, seed=seed, campaign=rng.choice([1, 1, 3]))
    pairs = [(lot.wafers, lot.recipe) for lot in lots]
    designs = [design("throughput", "the log's lots", tool, pairs)]

    load = rng.choice([math.inf, math.inf, rng.uniform(BUSY, 1.05), rng.uniform(0.6, BUSY), rng.uniform(0.2, 0.6)])
    mean_gap = 3600 * sum(lot.wafers for lot in lots) / len(lots) / designs[0]["wafersPerHour"] / load
    for earlier, lot in zip(lots, lots[1:]):
        lot.release = earlier.release + mean_gap * rng.expovariate(1)
    runs = {"LITHO1": track.simulate(tool, lots, seed)}
    clock, stamp, options = random_clock(rng, lots[-1].last_out)
    if is_history:
        track.write_lot_history(folder / "log.csv", runs, stamp)
        if not names_recipes:
            drop_column(folder / "log.csv", "Recipe")
    else:
        track.write_wafer_history(folder / "log.csv", runs, stamp, step=names_steps, recipe=names_recipes)

    designs += [other_dock(rng, tool, pairs[:DESIGN_LOTS]), other_chambers(rng, tool, pairs[:DESIGN_LOTS])]
    groups = told_apart(tool, lots, names_recipes, is_history)
    if len(groups) > 1:
        designs.append(other_mix(rng, tool, pairs[:DESIGN_LOTS], groups))
    words = [("lots" if is_history else "wafers") + "+recipe" * names_recipes + "+step" * (names_steps and not is_history),
             f"{len({lot.recipe for lot in lots})} recipes", "at hand" if load == math.inf else f"load {load:.2f}",
             f"size {min(sizes)}-{max(sizes)}", f"{tool.ports} ports", clock] + ["shared"] * shared
    # The true tool is not scored. It is there for whoever looks into a miss.
    (folder / "tool.txt").write_text("\n".join(
        [f"transfer {tool.transfer}, reticle change {tool.reticle_change}, jitter {tool.jitter}, ports {tool.ports}",
         "modules " + " ".join(f"{pool}={len(names)}" for pool, names in tool.pools.items())]
        + [f"{recipe} ({sum(lot.recipe == recipe for lot in lots)} lots) "
           + " ".join(f"{step.name}={step.time}" + f"/cap{step.cap}" * (step.name in SHARING) for step in steps)
           for recipe, steps in tool.recipes.items()]) + "\n")
    return dict(words=", ".join(words), options=options, busy=load >= BUSY, shared=shared,
                recipes={lot.name: lot.recipe for lot in lots}, designs=designs)


def main(out, first, last):
    for seed in range(int(first), int(last) + 1):
        folder = Path(out) / str(seed)
        if not (folder / "case.json").exists():
            folder.mkdir(parents=True, exist_ok=True)
            # The case gets its name last, so that an interrupted run leaves no half of one.
            draft = folder / "case.draft"
            draft.write_text(json.dumps(make_case(seed, folder)))
            draft.replace(folder / "case.json")


if __name__ == "__main__":
    main(*sys.argv[2:])
