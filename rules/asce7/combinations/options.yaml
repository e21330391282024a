# What a list that combines loads may say about its combinations. Its section defines `method` (LRFD or ASD).
# horizontal_term.yaml has the factors on the earthquake load itself.
format: 1
topic: combinations
standard: asce7
editions: asce7-98..asce7-22
scope:
  - load_effects
  - beams
  - steel_members
  - composite_beams
  - concrete_columns
  - concrete_beams
  - punching
  - shear_walls
  - footings
  - column_takedowns

inputs:
  half_live:
    title: 0.5L is chosen where live load is a companion in a strength combination
    description: It has no effect with heavy_live. ASCE 7-98 uses 0.5L without being asked.
    type: option
    unused:
      - {when: method == "ASD", because: "0.5L is for strength design, and the method is ASD"}
      - {when: heavy_live, because: "a heavy, garage or assembly live load is always taken in full"}
  heavy_live:
    title: The live load is over 100 psf, or that of a garage or a place of public assembly
    description: A companion live load is then taken in full.
    type: boolean
    default: false
    because: 0.5L stands unless the case says that the occupancy is one of the exceptions
  wind_reverses:
    title: The wind load also acts with the opposite sign
    description: >-
      Set it to false for wind that acts in one sense only, as roof suction does. The signs then matter: give suction
      the sign opposite to that of the dead load.
    type: boolean
    default: true
    because: taking both senses is the safe choice
  omit_Ev:
    title: The vertical seismic term is left out where that is permitted
    description: >-
      Permitted for SDS up to 0.125 from ASCE 7-05 to 7-10, and in design categories A and B from 7-16. Otherwise the
      term stays. To leave it out under an earlier edition, give SDS as 0 on the item.
    type: option
    unused:
      - {when: has_E and Ev_factor > 0, because: this edition does not let the term be left out for this ground motion}

quantities:
  combination_set:
    title: Set of load combinations
    choices: [strength, allowable-stress]
    cases:
      - when: has_E and overstrength
        formula: '"strength" if method == "LRFD" else "allowable-stress"'
        cite: {asce7-98..asce7-02: §9.5.2.7, asce7-05-s1..asce7-16: §12.4.3, asce7-22: §12.4.3 @Q22}
      - when: method == "LRFD" and has_E
        formula: '"strength"'
        cite: {asce7-98..asce7-10: §2.3.2 @R4 @LC10, asce7-16..asce7-22: §2.3.1 and §2.3.6 @RIC}
      - when: method == "LRFD"
        formula: '"strength"'
        cite: {asce7-98..asce7-10: §2.3.2 @R4 @LC10, asce7-16..asce7-22: §2.3.1 @RIC}
      - when: has_E
        formula: '"allowable-stress"'
        cite: {asce7-98: §2.4, asce7-02..asce7-10: §2.4.1 @LC10, asce7-16..asce7-22: §2.4.1 and §2.4.5 @RIC}
      - formula: '"allowable-stress"'
        cite: {asce7-98: §2.4, asce7-02..asce7-22: §2.4.1 @LC10 @RIC}
  companion_live_factor:
    title: Factor on live load as a companion in a strength combination
    safe: higher
    rounding: 0 %
    except:
      - {when: method == "ASD", not_applicable: the design is by allowable stress}
    editions:
      asce7-98: {formula: 1.0 if heavy_live else 0.5, cite: §2.3.2 @R4}
      asce7-02..asce7-10: {formula: 0.5 if half_live and not heavy_live else 1.0, cite: §2.3.2 @LC10}
      asce7-16..asce7-22: {formula: 0.5 if half_live and not heavy_live else 1.0, cite: §2.3.1 and §2.3.6 @LC16}
  SDS:
    title: SDS for the vertical seismic term
    description: Taken from the seismic section unless it is given here. Needed only with an earthquake load.
    may_give: true
    min: 0
    max: 4
    remapped: [asce7-05-s1, asce7-10, asce7-16, asce7-22]
    safe: higher
    rounding: 5 %
    except:
      - {when: not has_E, not_applicable: there is no earthquake load}
      - {when: not given(building.seismic), needs: [SDS]}
    formula: seismic.SDS_for_Ev
    cite_from: seismic.SDS_for_Ev
    alternatives: [seismic.SDS]
    when_given:
      - when: SDS == 0 and (seismic.shows_category_A or seismic.Ev_may_be_left_out)
        accept: the vertical seismic term may be left out
  in_category_A:
    title: The earthquake load is that of design category A, which has no vertical term
    type: boolean
    step: category A ends at an SDS of 0.167
    cite: none
    formula: given(building.seismic) and seismic.shows_category_A and not (given(SDS) and SDS >= 0.167)
  Ev_factor:
    title: Vertical seismic term as a share of the dead load
    safe: higher
    rounding: 5 %
    step: the term may be left out up to an SDS of 0.125, or in category B
    except:
      - {when: not has_E, not_applicable: there is no earthquake load}
      - {when: in_category_A, formula: 0, cite: {asce7-98..asce7-02: §9.5, asce7-05-s1..asce7-22: §11.7}}
    editions:
      asce7-98..asce7-02: {formula: 0.2 * SDS, cite: §9.5.2.7}
      asce7-05-s1..asce7-10: {formula: 0 if omit_Ev and SDS <= 0.125 else 0.2 * SDS, cite: §12.4.2.2}
      asce7-16..asce7-22:  # category C starts at an SDS of 0.33, whatever the seismic section says
        formula: 0 if omit_Ev and seismic.Ev_may_be_left_out and SDS < 0.33 else 0.2 * SDS
        cite: §12.4.2.2

coverage:
  combinations.opposite_wind:
    title: Wind in the opposite sense
    when: has_W and not wind_reverses
    reason: cladding has a least pressure in each sense, and a frame takes wind from each side; give it its own item

examples:
  - name: 0.5L when asked for  # 120 + 1.6 × 100 + 0.5 × 50
    given: {P_dead: 100 kip, P_live: 50 kip, P_roof_live: 100 kip, half_live: true}
    expect: {companion_live_factor: 0.5, Pu: 305 kip, P_governing: 1.2D + 1.6Lr + 0.5L, combination_set: strength}
  - name: Full L unless asked  # 120 + 160 + 50
    editions: asce7-02..asce7-22
    given: {P_dead: 100 kip, P_live: 50 kip, P_roof_live: 100 kip}
    expect: {companion_live_factor: 1.0, Pu: 330 kip}
  - name: 0.5L without asking
    editions: asce7-98
    given: {P_dead: 100 kip, P_live: 50 kip, P_roof_live: 100 kip}
    expect: {companion_live_factor: 0.5, Pu: 305 kip}
  - name: Never for a heavy live load
    given: {P_dead: 100 kip, P_live: 50 kip, P_roof_live: 100 kip, half_live: true, heavy_live: true}
    expect: {companion_live_factor: 1.0, Pu: 330 kip}
  - name: Nothing seismic is needed without an earthquake load
    given: {method: ASD, P_dead: 100 kip}
    expect: {SDS: not-applicable, rho: not-applicable, Ev_factor: not-applicable, companion_live_factor: not-applicable}
  - name: An earthquake load needs SDS and rho
    given: {P_dead: 100 kip, P_seismic: 10 kip}
    expect: {SDS: {status: incomplete, missing: [SDS]}, rho: {status: incomplete, missing: [rho]}, Pu: incomplete}
  - name: Both come from the seismic section  # 0.2 × 0.8; (1.2 + 0.16) × 100 + 1.3 × 10
    case: {seismic: {SDS: 0.8, directions: [{name: NS, rho: 1.0}, {name: EW, rho: 1.3}]}}
    given: {P_dead: 100 kip, P_seismic: 10 kip}
    expect: {Ev_factor: 0.16, rho: 1.3, Pu: 149 kip}
  - name: The vertical term may go at SDS = 0.125
    editions: asce7-05-s1..asce7-10
    given: {P_dead: 100 kip, P_seismic: 10 kip, SDS: 0.125, omit_Ev: true}
    expect: {Ev_factor: 0}
  - name: But not above it
    editions: asce7-98..asce7-10
    given: {P_dead: 100 kip, P_seismic: 10 kip, SDS: 0.126, omit_Ev: true}
    expect: {Ev_factor: 0.0252}
  - name: Nor unasked
    given: {P_dead: 100 kip, P_seismic: 10 kip, SDS: 0.1}
    expect: {Ev_factor: 0.02}
  - name: The vertical term may go in design category B
    editions: asce7-16..asce7-22
    case: {seismic: {SDS: 0.3, SDC: B}}
    given: {P_dead: 100 kip, P_seismic: 10 kip, omit_Ev: true}
    expect: {Ev_factor: 0}
  - name: But not on an item whose own SDS is too large for it  # 0.2 × 0.33
    editions: asce7-16..asce7-22
    case: {seismic: {SDC: B}}
    given: {P_dead: 100 kip, P_seismic: 10 kip, omit_Ev: true, SDS: 0.33}
    expect: {Ev_factor: 0.066}
  - name: Nor in C
    editions: asce7-16..asce7-22
    case: {seismic: {SDS: 0.3, SDC: C}}
    given: {P_dead: 100 kip, P_seismic: 10 kip, omit_Ev: true}
    expect: {Ev_factor: 0.06}
  - name: The seismic combinations have clauses of their own
    editions: asce7-16..asce7-22
    case:
      load_effects:
        - {name: A, P_dead: 100 kip, P_seismic: 10 kip}
        - {name: B, P_dead: 100 kip, P_seismic: 10 kip, method: ASD}
    expect:
      load_effects/A/combination_set: {value: strength, clause: §2.3.6}
      load_effects/B/combination_set: {value: allowable-stress, clause: §2.4.5}
  - name: Category A has no vertical term and no redundancy factor  # 1.2 × 100 + 30
    case: {risk_category: II, seismic: {SDS: 0.15, SD1: 0.06}}
    given: {P_dead: 100 kip, P_seismic: 30 kip}
    expect: {Ev_factor: 0, rho: 1.0, Pu: 150 kip}
  - name: An item whose own SDS is too large for category A keeps the term  # 0.2 × 0.167
    case: {seismic: {SDC: A}}
    given: {P_dead: 100 kip, P_seismic: 30 kip, SDS: 0.167}
    expect: {Ev_factor: 0.0334}
  - name: An item cannot have a lower SDS or rho than the building
    case: {seismic: {SDS: 0.8, SDC: D, directions: [{name: NS, rho: 1.3}]}}
    given: {P_dead: 100 kip, P_seismic: 10 kip, SDS: 0.4, rho: 1.0}
    expect: {combinations.given.SDS: fail, combinations.given.rho: fail}
  - name: Nor an SDS of zero where the term is required
    case: {seismic: {SDS: 0.8, SDC: D}}
    given: {P_dead: 100 kip, P_seismic: 10 kip, SDS: 0}
    expect: {combinations.given.SDS: fail}
  - name: It may where the term can be left out
    case: {seismic: {SDS: 0.12, SDC: B}}
    given: {P_dead: 100 kip, P_seismic: 10 kip, SDS: 0}
    expect: {combinations.given.SDS: not-applicable}
  - name: Options that are set aside say why
    given: {P_dead: 100 kip, P_live: 5 kip, P_seismic: 9 kip, half_live: true, heavy_live: true, omit_Ev: true}
    case: {seismic: {SDS: 0.8, SDC: D}}
    expect: {half_live: {unused: taken in full}, omit_Ev: {unused: does not let}}
  - name: An item with an SDS of category A has no vertical term
    case: {seismic: {SDC: A}}
    given: {P_dead: 100 kip, P_seismic: 30 kip, SDS: 0.166}
    expect: {Ev_factor: 0}
  - name: Suction that does not reverse  # 1.2 × 10 + 1.6 × 20; 0.9 × 10 - 60
    editions: asce7-10..asce7-22
    given: {q_dead: 10 psf, q_roof_live: 20 psf, q_wind: -60 psf, wind_reverses: false}
    expect: {q_max: 44 psf, q_min: -51 psf, q_governing: 0.9D + 1.0W, combinations.opposite_wind: unchecked}
  - name: By allowable stress at service level  # 10 + 20; 0.6 × 10 - 60
    editions: asce7-98..asce7-05
    given: {method: ASD, q_dead: 10 psf, q_roof_live: 20 psf, q_wind: -60 psf, wind_reverses: false}
    expect: {q_max: 30 psf, q_min: -54 psf}
