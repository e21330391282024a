format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic

inputs:
  has_torsional_irregularity:
    title: A torsional irregularity is declared
    description: The has_ keys add to what the levels show. A structure with none of either is taken as regular.
    type: option
  has_extreme_torsional_irregularity: {title: A ratio of larger to average drift over 1.4 is declared, type: option}
  has_soft_story: {title: A soft story is declared, type: option}
  has_extreme_soft_story: {title: An extremely soft story is declared, type: option}
  has_mass_irregularity:
    title: A mass irregularity is declared
    type: option
    unused:
      - {when: not mass_irregular, because: ASCE 7-22 has no mass irregularity}
  has_geometric_irregularity: {title: A vertical geometric irregularity is declared, type: option}
  has_weak_story: {title: A story has under 80 % of the strength of the one above, type: option}
  has_extreme_weak_story: {title: A story has under 65 % of the strength of the one above, type: option}
  weak_story_overstrength:
    title: The extremely weak story can resist Omega0 times the design force
    description: It lifts the limit of two stories or 30 ft. That strength is not checked.
    type: option
  has_other_irregularity:
    title: There is a re-entrant corner, a discontinuous diaphragm, an offset or a nonparallel system
    type: option

quantities:
  torsion_matters:
    title: The diaphragms can carry torsion
    type: boolean
    cite: none
    formula: not (given(diaphragms) and diaphragms == "flexible")
  extremely_torsional:
    title: The structure has a ratio of larger to average drift over 1.4
    type: boolean
    formula: has_extreme_torsional_irregularity or any(directions, twists_extremely)
    cite:
      asce7-98..asce7-02: Table 9.5.2.3.2
      asce7-05-s1..asce7-22: Table 12.3-1 @TAL @R2 @IDE @STE
  torsionally_irregular:
    title: The structure has a torsional irregularity
    type: boolean
    formula: has_torsional_irregularity or has_extreme_torsional_irregularity or any(directions, twists)
    cite_from: extremely_torsional
  too_low_for_vertical_irregularity:
    title: The structure has too few stories for a soft story or a mass irregularity to count
    type: boolean
    formula: stories == 1 or stories == 2 and has_category and SDC not in ["E", "F"]
    cite:
      asce7-98..asce7-02: §9.5.2.3.3
      asce7-05-s1..asce7-22: §12.3.2.2
  extremely_soft:
    title: The structure has an extremely soft story
    type: boolean
    formula: has_extreme_soft_story or any(directions, soft_story_type == "1b")
    cite:
      asce7-98..asce7-02: Table 9.5.2.3.3
      asce7-05-s1..asce7-22: Table 12.3-2 @T6 @IDE @STE
  soft:
    title: The structure has a soft story
    type: boolean
    formula: has_soft_story or has_extreme_soft_story or any(directions, soft_story_type != "none")
    cite_from: extremely_soft
  mass_variation:
    title: Largest ratio of a level's weight to a neighbor's, where that counts
    cite_from: extremely_soft
    editions:
      asce7-98..asce7-16:
        cases:
          - {when: "not any(directions, has_weights)", not_applicable: the levels have no weights}
          - {when: too_low_for_vertical_irregularity, not_applicable: the structure has too few stories}
          - {when: "all(directions, drifts_are_even)", not_applicable: the drifts are even enough to waive it}
          - {formula: "max(directions, largest_mass_ratio)"}
      asce7-22: {not_applicable: ASCE 7-22 has no mass irregularity}
  mass_irregular:
    title: The structure has a mass irregularity
    type: boolean
    cite_from: extremely_soft
    editions:
      asce7-98..asce7-16: {formula: has_mass_irregularity or applies(mass_variation) and mass_variation > 1.5}
      asce7-22: {formula: "false"}
    step: the irregularity starts at a ratio of 1.5
  vertically_irregular:
    title: The structure has an irregularity of stiffness, mass or vertical geometry
    type: boolean
    cite_from: extremely_soft
    formula: has_geometric_irregularity or mass_irregular or soft
  irregular:
    title: The structure has any irregularity
    type: boolean
    cite: none
    formula: >-
      has_other_irregularity or has_weak_story or has_extreme_weak_story or torsionally_irregular
      or vertically_irregular
  has_severe_irregularity:
    title: The structure has an irregularity that categories E and F forbid
    type: boolean
    editions:
      asce7-98..asce7-16: {formula: has_weak_story or has_extreme_weak_story or extremely_torsional or extremely_soft}
      asce7-22: {formula: has_weak_story or has_extreme_weak_story or extremely_soft}
    cite:
      asce7-98..asce7-02: §9.5.2.6
      asce7-05-s1..asce7-22: §12.3.3.1 @IDE

checks:
  seismic.mass:
    title: No level is heavy enough beside its neighbor to be a mass irregularity
    advisory: true
    except:
      - {when: "not any(directions, has_weights)", not_applicable: it needs a direction and the levels' weights}
    editions:
      asce7-98..asce7-16:
        cases:
          - when: not (has_category and category_D_to_F)
            not_applicable: it has effect only in categories D, E and F
          - {require: mass_variation <= 1.5}
      asce7-22: {not_applicable: ASCE 7-22 has no mass irregularity}
    cite_from: extremely_soft
    optional: true
  seismic.irregularity:
    title: The design category permits the structure's irregularities
    except:
      - when: not has_severe_irregularity or not category_D_to_F
        not_applicable: no irregularity that the category could forbid is declared or shown by the levels
    editions:
      asce7-98..asce7-02: {require: 'SDC not in ["E", "F"]'}
      asce7-05-s1..asce7-16: {require: not has_extreme_weak_story and SDC == "D"}
      asce7-22:
        cases:
          - {when: SDC == "D", require: not has_extreme_weak_story, cite: §12.3.3.2 @BAS22}
          - {require: SDC == "D"}
    note: it has extreme torsion, an extremely soft story or a weak story, in category {SDC}
    cite_from: has_severe_irregularity
    optional: true
  seismic.weak_story:
    title: A structure with an extremely weak story has at most two stories and 30 ft
    except:
      - {when: not has_extreme_weak_story, not_applicable: the case declares no extremely weak story}
      - {when: category_A, not_applicable: irregularities have no effect in category A}
      - {when: weak_story_overstrength, not_applicable: the case says that the story resists Omega0 times the force}
    cases:
      - when: (given(stories) or given(levels)) and stories > 2
        require: stories <= 2
        note: if the weak story resists Omega0 times the design force, set weak_story_overstrength
      - when: structure_height > 30 ft
        require: structure_height / 30 ft <= 1
        note: if the weak story resists Omega0 times the design force, set weak_story_overstrength
      - {require: stories <= 2}
    cite:
      asce7-98..asce7-02: §9.5.2.6
      asce7-05-s1..asce7-16: §12.3.3.2
      asce7-22: §12.3.3.3 @BAS22
    optional: true

examples:
  - name: Regular unless shown otherwise
    given: {SDC: E}
    expect: {irregular: false, seismic.irregularity: not-applicable, seismic.mass: not-applicable}
  - name: SDS alone, as load combinations use it, asks for nothing
    given: {SDS: 1.0}
    expect: {seismic.irregularity: not-applicable, seismic.mass: not-applicable}
  - {name: One story, given: {SDC: F, stories: 1}, expect: {too_low_for_vertical_irregularity: true}}
  - {name: Two stories in D, given: {SDC: D, stories: 2}, expect: {too_low_for_vertical_irregularity: true}}
  - {name: Two stories in E, given: {SDC: E, stories: 2}, expect: {too_low_for_vertical_irregularity: false}}
  - {name: Three stories, given: {SDC: B, stories: 3}, expect: {too_low_for_vertical_irregularity: false}}
  - name: Half as heavy again
    editions: asce7-98..asce7-16
    given: {SDC: D, directions: [{name: NS}]}
    case:
      levels:
        - {name: Roof, elevation: 30 ft, weight: 150 kip}
        - {name: 3, elevation: 20 ft, weight: 100 kip}
        - {name: 2, elevation: 10 ft, weight: 100 kip}
    expect: {mass_irregular: false, seismic.mass: {status: pass, ratio: 1}}
  - name: A weight left out
    editions: asce7-98..asce7-16
    given: {SDC: D, directions: [{name: NS}]}
    case:
      levels:
        - {name: Roof, elevation: 30 ft, weight: 100 kip}
        - {name: 3, elevation: 20 ft, weight: 100 kip}
        - {name: 2, elevation: 10 ft}
    expect: {seismic.mass: {status: incomplete, missing: [weight]}}
  - name: Heavier than that
    editions: asce7-98..asce7-16
    given: {SDC: D, mass_variation: 1.501, directions: [{name: NS, has_weights: true}]}
    expect: {mass_irregular: true, vertically_irregular: true, irregular: true, seismic.mass: warn}
  - name: No effect in category C
    editions: asce7-98..asce7-16
    given: {SDC: C, mass_variation: 2, directions: [{name: NS, has_weights: true}]}
    expect: {seismic.mass: not-applicable}
  - name: Even drifts waive it
    given: {SDC: D, stories: 3, directions: [{name: NS, has_weights: true, drifts_are_even: true}]}
    expect: {mass_variation: not-applicable}
  - {name: Gone from 7-22, editions: asce7-22, given: {has_mass_irregularity: true}, expect: {irregular: false}}
  - name: Extreme torsion in category D
    editions: asce7-98..asce7-16
    given: {SDC: D, has_extreme_torsional_irregularity: true}
    expect: {torsionally_irregular: true, seismic.irregularity: pass}
  - name: Extreme torsion in category E
    editions: asce7-98..asce7-16
    given: {SDC: E, directions: [{name: NS, has_torsion_data: true, TIR: 1.5}]}
    expect: {seismic.irregularity: fail}
  - name: 7-22 lifts that ban
    editions: asce7-22
    given: {SDC: E, has_extreme_torsional_irregularity: true}
    expect: {seismic.irregularity: not-applicable, irregular: true}
  - name: An extremely soft story in category F
    given: {SDC: F, directions: [{name: NS, soft_story_type: 1b}]}
    expect: {soft: true, seismic.irregularity: fail}
  - name: A soft story is allowed there
    given: {SDC: F, directions: [{name: NS, soft_story_type: 1a}]}
    expect: {soft: true, seismic.irregularity: not-applicable}
  - {name: A weak story in D, given: {SDC: D, has_weak_story: true}, expect: {seismic.irregularity: pass}}
  - {name: A weak story in E, given: {SDC: E, has_weak_story: true}, expect: {seismic.irregularity: fail}}
  - name: An extremely weak story in D
    editions: asce7-05-s1..asce7-22
    given: {SDC: D, has_extreme_weak_story: true}
    expect: {seismic.irregularity: fail}
  - name: 7-22 needs no ground motion to leave it out
    editions: asce7-22
    given: {Ss: 1.0, directions: [{name: NS, has_weights: true}]}
    expect: {seismic.mass: not-applicable}
  - name: 7-22 has a clause of its own for category D
    editions: asce7-22
    given: {SDC: D, has_extreme_weak_story: true}
    expect: {seismic.irregularity: {status: fail, clause: §12.3.3.2}}
  - name: An extremely weak story at both limits
    given: {SDC: B, has_extreme_weak_story: true, stories: 2, height: 30 ft}
    expect: {seismic.weak_story: {status: pass, ratio: 1}}
  - name: Under three stories
    given: {SDC: C, has_extreme_weak_story: true, stories: 3}
    expect: {seismic.weak_story: {status: fail, ratio: 1.5}}
  - name: Over 30 ft
    given: {SDC: C, has_extreme_weak_story: true, height: 31 ft}
    expect: {seismic.weak_story: {status: fail, ratio: 1.0333}}
  - name: With the overstrength
    given: {SDC: C, has_extreme_weak_story: true, stories: 5, weak_story_overstrength: true}
    expect: {seismic.weak_story: not-applicable}
  - name: An extremely weak single story
    given: {SDC: B, has_extreme_weak_story: true, stories: 1, height: 30 ft}
    expect: {seismic.weak_story: {status: pass, ratio: 0.5}}
