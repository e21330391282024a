format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic.directions

inputs:
  period:
    title: Fundamental period from analysis
    description: Without it, T is Ta.
    unit: s
    above: 0 s
    max: 30 s
  Ta_from_stories:
    title: Ta is taken as 0.1 s a story, where that is permitted
    type: option
    unused:
      - {when: not applies(Ta_stories), because: it is for moment frames of up to 12 stories of at least 10 ft}

tables:
  period_coefficients:
    title: Coefficients of the approximate period, for a height in feet
    by: [{name: structure type}]
    columns: {Ct: number, x: number}
    editions:
      asce7-98:
        values:
          steel-moment-frame: [0.035, 0.75]
          concrete-moment-frame: [0.030, 0.75]
          eccentric-bracing: [0.030, 0.75]
          restrained-bracing: [0.020, 0.75]
          other: [0.020, 0.75]
      asce7-02..asce7-05:
        values:
          steel-moment-frame: [0.028, 0.8]
          concrete-moment-frame: [0.016, 0.9]
          eccentric-bracing: [0.03, 0.75]
          restrained-bracing: [0.02, 0.75]
          other: [0.02, 0.75]
      asce7-10..asce7-22:
        values:
          steel-moment-frame: [0.028, 0.8]
          concrete-moment-frame: [0.016, 0.9]
          eccentric-bracing: [0.03, 0.75]
          restrained-bracing: [0.03, 0.75]
          other: [0.02, 0.75]
  Cu_table:
    title: Coefficient for the upper limit on the period
    by: [{name: SD1, points: [0.1, 0.15, 0.2, 0.3, 0.4], ends: hold}]
    editions:
      asce7-98: {values: [1.7, 1.5, 1.4, 1.3, 1.2]}
      asce7-02..asce7-22: {values: [1.7, 1.6, 1.5, 1.4, 1.4]}

quantities:
  period_row:
    title: Structure type for the approximate period
    description: With no system, the row for all other structures, which gives the shortest period.
    type: text
    cases:
      - {when: not given(system), formula: '"other"'}
      - {when: system == "steel-not-specifically-detailed" and moment_frame, formula: '"steel-moment-frame"'}
      - {formula: system_kinds(system).period_row}
    cite:
      asce7-98: §9.5.3.3 @R4
      asce7-02: Table 9.5.5.3.2 @STA
      asce7-05-s1..asce7-22: Table 12.8-2 @ET2 @R3 @PY16
  Ct:
    title: Coefficient of the approximate period, for a height in feet
    safe: lower
    rounding: 0 %
    may_give: true
    above: 0
    max: 0.1
    cite_from: period_row
    except:
      - {when: given(x) and not listed_system, needs: [Ct]}
    formula: period_coefficients(period_row).Ct
    alternatives: [Ct_stated_for_meters]
    when_given:
      - {accept: seismic.period_coefficients compares the period that Ct and x give together}
  x:
    title: Exponent of the approximate period
    safe: lower
    rounding: 0 %
    may_give: true
    min: 0.5
    max: 1
    cite_from: period_row
    formula: period_coefficients(period_row).x
    when_given:
      - {accept: seismic.period_coefficients compares the period that Ct and x give together}
  Ta_tabulated:
    title: Approximate period with the table's coefficients for the system
    unit: s
    cite_from: period_row
    formula: period_coefficients(period_row).Ct * (hn / 1 ft)**period_coefficients(period_row).x * 1 s
  Ta_stories:
    title: Approximate period of a moment frame from its number of stories
    unit: s
    except:
      - {when: not moment_frame or stories > 12, not_applicable: it is for moment frames of up to 12 stories}
    editions:
      asce7-98..asce7-05:
        cases:
          - {when: "min(levels, story_height) < 10 ft", not_applicable: a story is under 10 ft high}
          - {formula: 0.1 s * stories}
      asce7-10..asce7-22:
        cases:
          - {when: hn / stories < 10 ft, not_applicable: the stories average under 10 ft}
          - {formula: 0.1 s * stories}
    cite:
      asce7-98: Eq. 9.5.3.3-2
      asce7-02: §9.5.5.3.2
      asce7-05-s1..asce7-16: Eq. 12.8-8
      asce7-22: Eq. 12.8-9
    step: it is permitted only with stories of at least 10 ft
  Ta:
    title: Approximate fundamental period
    unit: s
    safe: lower
    rounding: 5 %
    alternatives: [Ta_stories, Ta_walls]
    except:
      - {when: Ta_from_stories and applies(Ta_stories), formula: Ta_stories, cite_from: Ta_stories}
      - {when: Ta_from_walls and applies(Ta_walls), formula: Ta_walls, cite_from: Ta_walls}
      - {when: states_metric_Ct, formula: Ta_tabulated, cite_from: Ta_tabulated}
    formula: Ct * (hn / 1 ft)**x * 1 s
    cite:
      asce7-98: Eq. 9.5.3.3-1 @R4 @ET1
      asce7-02: Eq. 9.5.5.3.2-1 @STA @VES02
      asce7-05-s1..asce7-16: Eq. 12.8-7 @PY16 @SAN16
      asce7-22: Eq. 12.8-8
  Cu:
    title: Coefficient for the upper limit on the period
    description: >-
      ASCE 7-02 is taken to have the table of 7-05. A design sheet for 7-02 shows its 1.4 at a high SD1, although one
      program keeps the 1.2 of 7-98.
    safe: lower
    rounding: 5 %
    formula: Cu_table(SD1)
    cite:
      asce7-98: Table 9.5.3.3 @ET1
      asce7-02: Table 9.5.5.3.1 @FOR02 @VES02
      asce7-05-s1..asce7-22: Table 12.8-1 @KOD
  T_max:
    title: Upper limit on the period
    unit: s
    formula: Cu * Ta
    cite_from: Cu
  T:
    title: Period for the design forces
    unit: s
    safe: lower
    rounding: 5 %
    alternatives: [T_approximate]
    except:
      - {when: not given(period), formula: Ta}
    formula: period
    at_most: [T_max]
    cite:
      asce7-98: §9.5.3.3 @R4
      asce7-02: §9.5.5.3 @VES02
      asce7-05-s1..asce7-22: §12.8.2 @J22
  T_approximate:
    title: Approximate period, which may be used in place of the one from analysis
    unit: s
    cases:
      - {when: given(period), formula: Ta}
      - {not_applicable: the case gives no period from analysis}
    cite:
      asce7-98: §9.5.3.3
      asce7-02: §9.5.5.3
      asce7-05-s1..asce7-22: §12.8.2

examples:  # 100^0.75 = 31.623; 100^0.8 = 39.811; 100^0.9 = 63.096
  - name: Steel moment frame in 7-98
    editions: asce7-98
    given: {system: steel-special-moment-frame, hn: 100 ft}
    expect: {Ta: 1.1068 s, T: 1.1068 s}
  - name: Concrete moment frame in 7-98
    editions: asce7-98
    given: {system: concrete-special-moment-frame, hn: 100 ft}
    expect: {Ta: 0.9487 s}
  - name: Steel moment frame
    editions: asce7-02..asce7-22
    given: {system: steel-special-moment-frame, hn: 100 ft}
    expect: {Ct: 0.028, x: 0.8, Ta: 1.1147 s}
  - name: Concrete moment frame
    editions: asce7-02..asce7-22
    given: {system: concrete-special-moment-frame, hn: 100 ft}
    expect: {Ta: 1.0095 s}
  - {name: Eccentric bracing, given: {system: steel-eccentrically-braced-frame, hn: 100 ft}, expect: {Ta: 0.9487 s}}
  - name: Buckling-restrained bracing has no row of its own until 7-05
    editions: asce7-98..asce7-05
    given: {system: steel-buckling-restrained-braced-frame, hn: 100 ft}
    expect: {Ta: 0.6325 s}
  - name: From 7-10 it has
    editions: asce7-10..asce7-22
    given: {system: steel-buckling-restrained-braced-frame, hn: 100 ft}
    expect: {Ta: 0.9487 s}
  - {name: No system, given: {hn: 100 ft}, expect: {Ta: 0.6325 s, Ta_stories: not-applicable}}
  - {name: Given coefficients, given: {Ct: 0.016, x: 0.9, hn: 100 ft}, expect: {Ta: 1.0095 s}}
  - {name: An exponent needs its coefficient, given: {x: 0.9, hn: 100 ft}, expect: {Ta: incomplete}}
  - name: The limit governs in 7-98  # Cu = 1.4 − 0.1 × 0.5
    editions: asce7-98
    given: {Ta: 0.8 s, period: 2 s, SD1: 0.25}
    expect: {Cu: 1.35, T: {value: 1.08 s, clause: Table 9.5}}
  - name: The limit governs from 7-02  # Cu = 1.5 − 0.1 × 0.5
    editions: asce7-02..asce7-22
    given: {Ta: 0.8 s, period: 2 s, SD1: 0.25}
    expect: {Cu: 1.45, T: {value: 1.16 s, clause: Table}}
  - {name: A period under the limit, given: {Ta: 0.8 s, period: 0.6 s, SD1: 0.05}, expect: {Cu: 1.7, T: 0.6 s}}
  - name: Twelve stories of 10 ft
    given: {moment_frame: true, stories: 12, hn: 120 ft, Ta_from_stories: true}
    case: {levels: [{name: 2, elevation: 10 ft}]}
    expect: {Ta: 1.2 s}
  - name: Thirteen are too many
    given: {moment_frame: true, stories: 13, hn: 150 ft}
    expect: {Ta_stories: not-applicable}
  - name: Stories under 10 ft  # 0.02 × 19.9^0.75
    given: {moment_frame: true, hn: 19.9 ft, Ta_from_stories: true}
    case: {levels: [{name: 2, elevation: 10 ft}, {name: Roof, elevation: 19.9 ft}]}
    expect: {Ta_stories: not-applicable, Ta: 0.1884 s}
  - name: Steel that is not detailed for earthquakes may be a moment frame
    editions: asce7-02..asce7-22
    given: {system: steel-not-specifically-detailed, moment_frame: true, hn: 100 ft}
    expect: {Ta: 1.1147 s, seismic.period_coefficients: not-applicable}
