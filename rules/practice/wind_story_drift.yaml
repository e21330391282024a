# No code limits drift under wind. The limit here is common practice, so exceeding it is a warning.
format: 1
topic: wind
standard: asce7
editions: asce7-98..asce7-22
scope: wind.directions.levels

inputs:
  displacement:
    title: Displacement of the level under the wind load chosen for serviceability
    unit: in
    min: -1000 in
    max: 1000 in
  elastic_drift: {title: "Drift of the story below, in place of displacement", unit: in, min: -1000 in, max: 1000 in}
  elastic_drift_ratio: {title: "Drift of the story below over its height, in place of displacement", min: -1, max: 1}
  omit_drift:
    title: This level is left out of the drift checks, as for a penthouse that the analysis did not include
    type: option

quantities:
  sway:
    title: Displacement of the level
    unit: in
    cite: none
    cases:
      - {when: elevation == 0 and not given(displacement), formula: 0 in}
      - {formula: displacement}
  drift:
    title: Story drift under wind
    unit: in
    safe: larger_magnitude
    signless: true
    cite: none
    except: &asked
      - {when: not has_drifts, not_applicable: "no level gives a displacement, elastic_drift or elastic_drift_ratio"}
      - {when: elevation == 0, not_applicable: the level is at the base}
      - {when: omit_drift, not_applicable: the level has omit_drift}
    cases:
      - {when: given(elastic_drift), formula: abs(elastic_drift)}
      - {when: given(elastic_drift_ratio), formula: abs(elastic_drift_ratio) * story_height}
      - {formula: "abs(displacement - first(below.sway, 0))"}
  drift_ratio:
    title: Story drift over the story height
    safe: larger_magnitude
    signless: true
    rounding: 5 %
    cite: none
    formula: drift / story_height
  drift_limit:
    title: Advisory limit on story drift
    unit: in
    safe: lower
    formula: story_height / drift_divisor
    cite:
      asce7-98..asce7-02: Commentary CB.1.2
      asce7-05-s1..asce7-10: Commentary CC.1.2 @R2 @ASC
      asce7-16..asce7-22: Commentary CC.2.2 @RUL

checks:
  wind.drift:
    title: Story drift under wind is within the advisory limit
    principal: true
    advisory: true
    unit: in
    except: *asked
    require: drift <= drift_limit
    note: "the limit is h/{drift_divisor}"
    cite_from: drift_limit

coverage:
  wind.omitted_story:
    title: Drift of this story under wind
    when: omit_drift and elevation > 0
    reason: the level has omit_drift

refuse:
  - when: given(elastic_drift) and given(elastic_drift_ratio)
    key: elastic_drift_ratio
    because: the level has both a drift and a drift ratio
    remedy: keep one
  - when: omit_drift and (given(displacement) or given(elastic_drift) or given(elastic_drift_ratio))
    key: omit_drift
    because: the level is left out of the drift checks, but has a displacement or a drift
    remedy: remove omit_drift, or the displacement

examples:
  - name: Displacements alone  # limits 120 / 400 and 160 / 400
    case:
      levels:
        [{name: Ground, elevation: 0 in}, {name: 2, elevation: 120 in}, {name: Roof, elevation: 280 in},
         {name: Penthouse, elevation: 400 in}]
      wind:
        directions:
          - name: NS
            levels:
              - {name: 2, displacement: -0.3 in}
              - {name: Roof, displacement: -0.71 in}
              - {name: Penthouse, omit_drift: true}
          - {name: EW}
    expect:
      wind/NS/Ground/wind.drift: not-applicable
      wind/NS/2/wind.drift: {status: pass, ratio: 1}
      wind/NS/2/drift_ratio: 0.0025
      wind/NS/Roof/drift: 0.41 in
      wind/NS/Roof/wind.drift: {status: warn, ratio: 1.025}
      wind/NS/Penthouse/wind.drift: not-applicable
      wind/NS/Penthouse/wind.omitted_story: unchecked
      wind/NS/Roof/wind.omitted_story: not-applicable
      wind/EW/Roof/wind.drift: not-applicable
  - name: Drifts and ratios, against the project's own limit  # 120 / 500 = 0.24
    case:
      levels: [{name: 2, elevation: 10 ft}, {name: 3, elevation: 20 ft}, {name: Roof, elevation: 30 ft}]
      wind:
        drift_divisor: 500
        directions: [{name: NS, levels: [{name: 2, elastic_drift: -0.18 in}, {name: 3, elastic_drift_ratio: -0.0022}]}]
    expect:
      wind/NS/2/wind.drift: {status: pass, ratio: 0.75}
      wind/NS/3/wind.drift: {status: warn, ratio: 1.1}
      wind/NS/Roof/wind.drift: {status: incomplete, missing: [displacement]}
  - name: A base that moves
    case:
      levels: [{name: Ground, elevation: 0 ft}, {name: Roof, elevation: 10 ft}]
      wind:
        directions: [{name: NS, levels: [{name: Ground, displacement: 0.1 in}, {name: Roof, displacement: 0.25 in}]}]
    expect: {wind/NS/Roof/drift: 0.15 in}
  - name: A drift and a drift ratio
    case:
      levels: [{name: Roof, elevation: 10 ft}]
      wind: {directions: [{name: NS, levels: [{name: Roof, elastic_drift: 0.1 in, elastic_drift_ratio: 0.001}]}]}
    refused: both a drift and a drift ratio
  - name: A displacement on a level that is left out
    case:
      levels: [{name: Roof, elevation: 10 ft}]
      wind: {directions: [{name: NS, levels: [{name: Roof, omit_drift: true, displacement: 0.1 in}]}]}
    refused: left out of the drift checks
  - name: A drift on a level that is left out
    case:
      levels: [{name: Roof, elevation: 10 ft}]
      wind: {directions: [{name: NS, levels: [{name: Roof, omit_drift: true, elastic_drift: 0.1 in}]}]}
    refused: left out of the drift checks
  - name: A drift ratio on a level that is left out
    case:
      levels: [{name: Roof, elevation: 10 ft}]
      wind: {directions: [{name: NS, levels: [{name: Roof, omit_drift: true, elastic_drift_ratio: 0.001}]}]}
    refused: left out of the drift checks
  - name: With no level at the base, the base stays still
    case:
      levels: [{name: Roof, elevation: 10 ft}]
      wind: {directions: [{name: NS, levels: [{name: Roof, displacement: 0.25 in}]}]}
    expect: {wind/NS/Roof/drift: 0.25 in}
