format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic.directions

inputs:
  height_increase:
    title: The higher limits for braced frames and special walls are used
    description: Set it only if no one plane resists over 60 % of the force, and any walls are cast in place.
    type: option
    unused:
      - {when: extremely_torsional, because: the higher limits are not for a structure with extreme torsion}
      - when: not applies(increased_height_limit)
        because: the higher limits are for braced frames and special walls in categories D to F

quantities:
  has_row:
    title: The edition's table has a row for the system, even if some of its cells are not known
    type: boolean
    cite: none
    formula: known(applies(seismic_systems(system).R))
  tabulated_height_limit:
    title: Height limit in the system table; 0 where the system is not permitted
    unit: ft
    cite_from: has_factors
    cases:
      - {when: not listed_system, not_applicable: the system is not one of the table's}
      - when: not has_row
        incomplete: this edition's limits on the system could not be established; look them up, then use other
      - when: category_D_to_F and not applies(seismic_systems(system).F)
        not_applicable: the system has no height limit in any category
      - {when: SDC == "A", not_applicable: any system is permitted in category A}
      - {when: SDC == "B", formula: seismic_systems(system).B}
      - {when: SDC == "C", formula: seismic_systems(system).C}
      - {when: SDC == "D", formula: seismic_systems(system).D}
      - {when: SDC == "E", formula: seismic_systems(system).E}
      - {formula: seismic_systems(system).F}
  increased_height_limit:
    title: Higher height limit for braced frames and special walls
    unit: ft
    except:
      - when: not (height_increase and listed_system and system_kinds(system).height_increase and category_D_to_F)
        not_applicable: height_increase asks for it, for braced frames and special walls in categories D to F
      - {when: extremely_torsional, not_applicable: the structure has extreme torsion}
    editions:
      asce7-98:
        cite: §9.5.2.2
        cases:
          - {when: structure_height <= tabulated_height_limit, not_applicable: the table's limit is met}
          - {incomplete: the higher limits of ASCE 7-98 could not be established}
      asce7-02: {formula: 160 ft if SDC == "F" else 240 ft, cite: §9.5.2.2}
      asce7-05-s1..asce7-22: {formula: 160 ft if SDC == "F" else 240 ft, cite: §12.2.5.4}
  height_limit:
    title: Height limit of the system
    unit: ft
    safe: lower
    rounding: 0 %
    formula: tabulated_height_limit
    at_least: [increased_height_limit]
    cite_from: has_factors
  system_permitted:
    title: The table permits the system in the design category
    type: boolean
    cite_from: has_factors
    formula: not applies(height_limit) or height_limit > 0

checks:
  seismic.system:
    title: The system is permitted in the design category
    cite_from: has_factors
    except:
      - {when: not has_category and states_results, not_applicable: the case gives neither SDC nor the ground motion}
      - {when: not has_category, needs: [SDC]}
      - {when: category_A, not_applicable: any system is permitted in category A}
      - {when: not (given(system) or given(R) or given(Cd)), needs: [system]}
      - {when: not listed_system, not_applicable: the direction names no system of the table}
      - when: not system_permitted and footnote_in_reach and footnote_claimed
        not_applicable: the case claims a footnote for light buildings
    require: system_permitted
    note: "{system} in category {SDC}"
  seismic.height:
    title: The structure is within the system's height limit
    unit: ft
    cite_from: height_limit
    except:
      - {when: not (has_category and listed_system), not_applicable: it needs a listed system and the design category}
      - {when: not applies(height_limit), not_applicable: the system has no height limit in this category}
      - {when: not system_permitted, not_applicable: the system is not permitted at any height}
      - when: structure_height > height_limit and footnote_in_reach and footnote_claimed
        not_applicable: the case claims a footnote for light buildings
      - when: hn <= height_limit < structure_height
        incomplete: hn is within the limit, but the top level is not; correct the height, or set penthouse there
    require: structure_height <= height_limit
    optional: true
  seismic.light_frame_height:
    title: A light-frame structure is no taller than any light-frame wall may be
    unit: ft
    cite_from: has_factors
    except:
      - when: listed_system or not (light_frame and has_category and category_D_to_F)
        not_applicable: it is for light-frame walls in categories D, E and F
      - when: not (given(hn) or given(height) or given(building.levels))
        not_applicable: the case gives no height
      - when: hn <= 65 ft < structure_height
        incomplete: hn is within the limit, but the top level is not; correct the height, or set penthouse there
    require: structure_height <= 65 ft
    optional: true
  seismic.single_story_system:
    title: A cold-formed bolted moment frame has one story
    cite_from: has_factors
    except:
      - when: not (has_factors and system == "cold-formed-steel-special-bolted-moment-frame") or category_A
        not_applicable: it is for cold-formed steel special bolted moment frames
    require: stories <= 1
    optional: true
  seismic.least_height:
    title: Ductile coupled walls are tall enough
    unit: ft
    cite_from: has_factors
    except:
      - when: >-
          not has_factors or category_A
          or system not in ["concrete-ductile-coupled-wall", "dual-special-frame-and-concrete-coupled-wall"]
        not_applicable: it is for ductile coupled walls
    require: hn >= 60 ft
    optional: true

examples:
  - name: A cold-formed bolted frame of two stories
    editions: asce7-10..asce7-22
    given: {system: cold-formed-steel-special-bolted-moment-frame, SDC: B, stories: 2}
    expect: {seismic.single_story_system: {status: fail, ratio: 2}, seismic.least_height: not-applicable}
  - name: And of one
    editions: asce7-10..asce7-22
    given: {system: cold-formed-steel-special-bolted-moment-frame, SDC: B, stories: 1}
    expect: {seismic.single_story_system: pass}
  - name: Coupled walls of 50 ft
    editions: asce7-22
    given: {system: concrete-ductile-coupled-wall, SDC: D, height: 50 ft}
    expect: {seismic.least_height: {status: fail, ratio: 1.2}, seismic.single_story_system: not-applicable}
  - name: And of 60 ft
    editions: asce7-22
    given: {system: dual-special-frame-and-concrete-coupled-wall, SDC: D, height: 60 ft}
    expect: {seismic.least_height: pass}
  - name: No limit
    given: {system: steel-special-moment-frame, SDC: F}
    expect: {seismic.system: pass, seismic.height: not-applicable}
  - {name: Ordinary in B, given: {system: concrete-ordinary-moment-frame, SDC: B}, expect: {seismic.system: pass}}
  - name: Ordinary in C
    given: {system: concrete-ordinary-moment-frame, SDC: C}
    expect: {seismic.system: fail, seismic.height: not-applicable}
  - {name: Any in A, given: {system: concrete-ordinary-moment-frame, SDC: A}, expect: {seismic.system: not-applicable}}
  - name: At the limit
    given: {system: steel-special-concentrically-braced-frame, SDC: E, height: 160 ft}
    expect: {seismic.system: pass, seismic.height: {status: pass, ratio: 1}}
  - name: The levels alone can fail it
    given: {system: steel-special-concentrically-braced-frame, SDC: F}
    case: {levels: [{name: Roof, elevation: 101 ft}]}
    expect: {seismic.height: fail}
  - name: Or pass it
    given: {system: steel-special-concentrically-braced-frame, SDC: F}
    case: {levels: [{name: Roof, elevation: 100 ft}]}
    expect: {seismic.height: pass}
  - name: A level over the limit, above the height that the case gives
    given: {system: steel-special-concentrically-braced-frame, SDC: F, height: 100 ft}
    case: {levels: [{name: Top, elevation: 110 ft}, {name: Roof, elevation: 100 ft}]}
    expect: {seismic.height: incomplete}
  - name: Unless it is a penthouse
    given: {system: steel-special-concentrically-braced-frame, SDC: F, height: 100 ft}
    case: {levels: [{name: Top, elevation: 110 ft, penthouse: true}, {name: Roof, elevation: 100 ft}]}
    expect: {seismic.height: pass}
  - name: Light-frame walls over 65 ft
    given: {system: other, light_frame: true, SDC: D, height: 66 ft}
    expect: {seismic.light_frame_height: {status: fail, ratio: 1.0154}}
  - name: At 65 ft
    given: {system: other, light_frame: true, SDC: D, height: 65 ft}
    expect: {seismic.light_frame_height: pass}
  - name: With a level above that
    given: {system: other, light_frame: true, SDC: D, height: 65 ft}
    case: {levels: [{name: Top, elevation: 66 ft}]}
    expect: {seismic.light_frame_height: incomplete}
  - name: The higher limit in 7-02
    editions: asce7-02
    given: {system: steel-special-concentrically-braced-frame, SDC: D, height: 240 ft, height_increase: true}
    expect: {seismic.height: {status: pass, ratio: 1}}
  - name: And in its category F
    editions: asce7-02
    given: {system: steel-special-concentrically-braced-frame, SDC: F, height_increase: true}
    expect: {height_limit: 160 ft}
  - name: It is not established for 7-98
    editions: asce7-98
    given: {system: steel-special-concentrically-braced-frame, SDC: D, height: 161 ft, height_increase: true}
    expect: {seismic.height: incomplete}
  - name: Where it is needed
    editions: asce7-98
    given: {system: steel-special-concentrically-braced-frame, SDC: D, height: 160 ft, height_increase: true}
    expect: {seismic.height: pass}
  - name: Over it
    given: {system: steel-special-concentrically-braced-frame, SDC: F, height: 101 ft}
    expect: {height_limit: 100 ft, seismic.height: fail}
  - name: The higher limit in D
    editions: asce7-05-s1..asce7-22
    given: {system: concrete-special-shear-wall, SDC: D, height: 240 ft, height_increase: true}
    expect: {height_limit: {value: 240 ft, clause: §12.2.5.4}, seismic.height: pass}
  - name: And in F
    editions: asce7-05-s1..asce7-22
    given: {system: concrete-special-shear-wall, SDC: F, height_increase: true}
    expect: {height_limit: 160 ft}
  - name: Not with extreme torsion
    editions: asce7-05-s1..asce7-22
    given:
      {system: concrete-special-shear-wall, SDC: D, height_increase: true, has_extreme_torsional_irregularity: true}
    expect: {height_limit: 160 ft}
  - name: Not for ordinary bracing
    editions: asce7-05-s1..asce7-22
    given:
      {system: steel-ordinary-concentrically-braced-frame, SDC: D, height: 35 ft, stories: 3, height_increase: true}
    expect: {height_limit: 35 ft, seismic.height: pass}
  - name: Limits that could not be established
    editions: asce7-98
    given: {system: steel-ordinary-moment-frame, SDC: D, height: 100 ft}
    expect: {seismic.system: incomplete}
  - {name: Another system, given: {system: other, SDC: D}, expect: {seismic.system: not-applicable}}
  - {name: An empty direction, given: {SDC: D}, expect: {seismic.system: {status: incomplete, missing: [system]}}}
  - {name: A system alone, given: {system: concrete-ordinary-moment-frame}, expect: {seismic.system: incomplete}}
  - name: Drifts alone do not ask for it
    given: {system: concrete-ordinary-moment-frame, has_drifts: true}
    expect: {seismic.system: not-applicable, seismic.height: not-applicable}
  - name: Given factors do not need the S1 that tells D from E
    given: {R: 6, SDS: 1.2, SD1: 0.7, risk_category: II}
    expect: {seismic.system: not-applicable}
  - name: Nor does a system with no limit
    given: {system: steel-special-moment-frame, SDS: 1.2, SD1: 0.7, risk_category: II}
    expect: {seismic.system: pass, seismic.height: not-applicable}
