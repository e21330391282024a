# Which curve of cladding_figures.yaml a component takes, and what the notes of the figures change.
format: 1
topic: wind
standard: asce7
editions: asce7-98..asce7-22
scope: wind.cladding

inputs:
  surface:
    title: Surface that the component is on
    choices: [wall, roof, overhang, parapet]
  zone:
    title: Zone of the figure
    description: >-
      4 or 5 on a wall. 1, 2 or 3 on a roof, with 1' on a flat one from ASCE 7-16, and 2e, 2n, 2r, 3e and 3r on a gable
      in ASCE 7-16. A parapet takes the number of the wall below it or of the roof behind it.
    choices: [1', 1, 2, 2e, 2n, 2r, 3, 3e, 3r, 4, 5]
  span: {title: "Span of the component, in place of area", unit: ft, above: 0 ft}
  spacing: {title: "Width that the component carries, in place of area", unit: ft, above: 0 ft}
  low_building_figures:
    title: The figures for buildings of up to 60 ft are used
    description: A building under 90 ft may, if it is no taller than it is wide.
    type: option
    shared: true

quantities:
  area:
    title: Effective wind area
    description: Give it, or span and spacing. For a fastener it is the area that the fastener holds.
    unit: ft2
    may_give: true
    above: 0 ft2
    safe: lower
    rounding: 5 %
    except:
      - {when: not given(span), needs: [area]}
    formula: span * max(spacing, span / 3)
    cite: {asce7-98..asce7-05: §6.2, asce7-10..asce7-22: §26.2 @CRU}
  is_tall:
    title: Whether the component takes the figure for buildings over 60 ft
    type: boolean
    formula: h > 60 ft and not (low_building_figures and h < 90 ft and h <= least_width)
    cite: {asce7-98..asce7-05: §6.5.12.4, asce7-10: §30.6, asce7-16: §30.5, asce7-22: §30.4 @JS22}
    step: buildings over 60 ft have a figure of their own
  wall_figure:
    title: Figure for the walls
    type: text
    cases:
      - when: is_tall
        formula: '"tall-wall"'
        cite: &tall
          asce7-98: §6.5.11.2.2
          asce7-02..asce7-05: Fig. 6-17
          asce7-10: Fig. 30.6-1
          asce7-16: Fig. 30.5-1 @IGG
          asce7-22: Fig. 30.4-1 @JS22
      - formula: '"wall"'
        cite:
          asce7-98: §6.5.11.2.2
          asce7-02..asce7-05: Fig. 6-11A
          asce7-10: Fig. 30.4-1 @CRU @IGG
          asce7-16..asce7-22: Fig. 30.3-1 @IGG @CW22
  roof_figure:
    title: Figure for the roof, by its slope in degrees
    type: text
    step: each range of slopes has a figure of its own
    except:
      - {when: roof_slope > 3 deg and roof_shape == "monoslope", incomplete: monoslope roofs over 3° are not covered}
      - {when: roof_slope > 7 deg and roof_shape == "hip", incomplete: hip roofs over 7° are not covered}
      - {when: roof_slope > 7 deg and is_tall, incomplete: roofs over 7° on buildings over 60 ft are not covered}
      - {when: roof_slope > 45 deg, incomplete: the figures stop at 45°}
      - {when: is_tall, formula: '"tall-roof"', cite: *tall}
    editions:
      asce7-98..asce7-02:
        cases:
          - {when: roof_slope <= 7 deg, formula: '"flat"', cite: §6.5.11.2.2}
          - {incomplete: this edition's figures for gable roofs could not be established}
      asce7-05-s1..asce7-05:
        cases:
          - {when: roof_slope <= 7 deg, formula: '"flat"', cite: Fig. 6-11B}
          - {when: roof_slope <= 27 deg, formula: '"7-to-27"', cite: Fig. 6-11C}
          - {formula: '"27-to-45"', cite: Fig. 6-11D}
      asce7-10:
        cases:
          - {when: roof_slope <= 7 deg, formula: '"flat"', cite: Fig. 30.4-2A @CRU}
          - {when: roof_slope <= 27 deg, formula: '"7-to-27"', cite: Fig. 30.4-2B @IGG}
          - {formula: '"27-to-45"', cite: Fig. 30.4-2C @CRU}
      asce7-16..asce7-22:
        cases:
          - {when: roof_slope <= 7 deg, formula: '"flat"', cite: Fig. 30.3-2A @IGG @CW22}
          - {when: roof_slope <= 20 deg, formula: '"7-to-20"', cite: Fig. 30.3-2B @IGG @CW22}
          - {when: roof_slope <= 27 deg, formula: '"20-to-27"', cite: Fig. 30.3-2C @IGG @CW22}
          - {formula: '"27-to-45"', cite: Fig. 30.3-2D @IGG @CW22}
  wall_factor:
    title: Reduction on the walls of a low building whose roof slopes 10 degrees or less
    rounding: 0 %
    formula: 0.9 if not is_tall and roof_slope <= 10 deg else 1
    cite_from: wall_figure
    step: the reduction ends at 10 degrees
  GCp_wall:
    title: Coefficient on a curve for the walls
    args: {curve: text}
    formula: wall_factor * GCp_of(wall_figure, curve)
    cite_from: wall_figure
  has_high_parapet:
    title: Whether a parapet of 3 ft or more stands on a roof of up to 7 degrees
    type: boolean
    formula: roof_slope <= 7 deg and parapet_height >= 3 ft
    cite_from: roof_figure
    step: a parapet counts from 3 ft
  GCp_roof:
    title: Negative coefficient on a zone of the roof
    description: A high parapet all round the roof shelters the corners, which then count as edges.
    args: {curve: text}
    except:
      - {when: curve == "3" and has_high_parapet and parapet_is_all_round, formula: 'GCp_of(roof_figure, "2")'}
    editions:
      asce7-98..asce7-10, asce7-22: {formula: "GCp_of(roof_figure, curve)"}
      asce7-16:
        cases:
          - when: curve in ["2", "3"] and roof_figure not in ["flat", "tall-roof"]
            incomplete: this edition divides zones 2 and 3 of a gable roof; give 2e, 2n, 2r, 3e or 3r
          - {formula: "GCp_of(roof_figure, curve)"}
    cite_from: roof_figure
  parapet_raises_pressure:
    title: Whether the roof beside a high parapet takes the walls' positive coefficient
    type: boolean
    editions:
      asce7-98..asce7-05: {formula: false}
      asce7-10..asce7-22: {formula: 'zone in ["2", "3"] and has_high_parapet'}
    cite_from: roof_figure
  GCp_overhang:
    title: Coefficient of an overhang, for both surfaces together
    except:
      - {when: surface != "overhang", not_applicable: the component is not on an overhang}
      - {when: is_tall, incomplete: overhangs of buildings over 60 ft are not covered}
      - when: roof_figure == "flat"
        formula: GCp_overhang_of("flat-large" if area > 100 ft2 else "flat")
        cite_from: roof_figure
    editions:
      asce7-98..asce7-16: {formula: GCp_overhang_of(roof_figure), cite_from: roof_figure}
      asce7-22: {formula: GCp_roof(zone) - GCp_wall("positive"), cite: §30.7 @CW22}
  GCp_positive:
    title: Positive external pressure coefficient
    description: On a parapet it is net, for case A, with pressure on the front and the roof's suction on the back.
    safe: higher
    rounding: 5 %
    cases:
      - {when: surface == "wall", formula: GCp_wall("positive"), cite_from: wall_figure}
      - when: surface == "parapet"
        formula: GCp_wall("positive") - GCp_roof("3" if zone == "5" else "2" if zone == "4" else zone)
        cite_from: parapet_clause
      - {when: surface == "overhang" or roof_figure == "tall-roof", not_applicable: the figure has only suctions}
      - {when: parapet_raises_pressure, formula: GCp_wall("positive"), cite_from: roof_figure}
      - {formula: 'GCp_of(roof_figure, "positive")', cite_from: roof_figure}
  GCp_negative:
    title: Negative external pressure coefficient
    description: On a parapet it is net, for case B, with the wall's suction on the front and pressure on the back.
    safe: larger_magnitude
    rounding: 5 %
    cases:
      - {when: surface == "wall", formula: GCp_wall(zone), cite_from: wall_figure}
      - when: surface == "parapet"
        formula: GCp_wall("5" if is_corner else "4") - GCp_wall("positive")
        cite_from: parapet_clause
      - {when: surface == "overhang", formula: GCp_overhang, cite_from: GCp_overhang}
      - {formula: GCp_roof(zone), cite_from: roof_figure}

refuse:
  - when: given(surface) and given(zone) and surface == "wall" and zone not in ["4", "5"]
    key: zone
    because: a wall is in zone 4 or 5
    remedy: give 5 within a of a corner, and 4 elsewhere
  - when: given(surface) and given(zone) and surface in ["roof", "overhang"] and zone in ["4", "5"]
    key: zone
    because: zones 4 and 5 are on the walls
    remedy: give the roof's zone, or correct surface
  - when: given(surface) and given(zone) and surface == "parapet" and zone in ["1'", "1"]
    key: zone
    because: a parapet stands at the edge of the roof
    remedy: give 5 at a corner, and 4 elsewhere

examples:  # worked apart from the rules; the curves themselves are tested in tests/rules/test_cladding_tables.py
  - name: A wall  # 100 ft² is 0.58859 of the way from 10 to 500 on a log scale
    given: &wall {h: 60 ft, roof_slope: 10.1 deg, surface: wall, zone: 5, area: 100 ft2}
    expect: {GCp_positive: 0.82342, GCp_negative: -1.04684}
  - {name: Under a flatter roof, given: {<<: *wall, roof_slope: 10 deg}, expect: {GCp_negative: -0.94216}}
  - {name: A fastener, given: {<<: *wall, area: 1 ft2}, expect: {GCp_negative: -1.4}}
  - {name: A large panel, given: {<<: *wall, area: 900 ft2}, expect: {GCp_negative: -0.8}}
  - name: A tall building's wall is not reduced  # halfway from 20 to 500 ft²
    given: &tall_wall {<<: *wall, h: 60.1 ft, roof_slope: 0 deg}
    expect: {GCp_positive: 0.75, GCp_negative: -1.4}
  - name: A squat one may take the low figures
    given: &squat {<<: *tall_wall, h: 89.9 ft, least_width: 89.9 ft, low_building_figures: true}
    expect: {is_tall: false}
  - {name: Not at 90 ft, given: {<<: *squat, h: 90 ft, least_width: 100 ft}, expect: {is_tall: true}}
  - {name: Nor a slender one, given: {<<: *squat, least_width: 89 ft}, expect: {is_tall: true}}
  - name: A tall building's roof
    given: &tower {h: 100 ft, roof_slope: 7 deg, surface: roof, zone: 3, area: 10 ft2}
    expect: {GCp_positive: not-applicable, GCp_negative: -3.2}
  - {name: Behind a parapet, given: {<<: *tower, parapet_height: 3 ft}, expect: {GCp_negative: -2.3}}
  - {name: Behind a lower one, given: {<<: *tower, parapet_height: 2.99 ft}, expect: {GCp_negative: -3.2}}
  - {name: A steeper one, given: {<<: *tower, roof_slope: 7.1 deg}, expect: {GCp_negative: incomplete}}
  - {name: Its overhang, given: {<<: *tower, surface: overhang}, expect: {GCp_negative: incomplete}}
  - {name: 7 degrees is flat, given: &low {h: 20 ft, roof_slope: 7 deg, roof_shape: hip}, expect: {roof_figure: flat}}
  - {name: A hip roof, given: {<<: *low, roof_slope: 7.1 deg}, expect: {roof_figure: incomplete}}
  - {name: A flat shed, given: {h: 20 ft, roof_slope: 3 deg, roof_shape: monoslope}, expect: {roof_figure: flat}}
  - {name: A shed, given: {h: 20 ft, roof_slope: 3.1 deg, roof_shape: monoslope}, expect: {roof_figure: incomplete}}
  - {name: Over 45 degrees, given: {h: 20 ft, roof_slope: 45.1 deg}, expect: {roof_figure: incomplete}}
  - name: A gable in the first editions
    editions: asce7-98..asce7-02
    given: &gable {h: 20 ft, roof_slope: 7.1 deg, parapet_height: 3 ft}
    expect: {roof_figure: incomplete}
  - name: Then to 27 degrees
    editions: asce7-05-s1..asce7-10
    given: *gable
    expect: {roof_figure: 7-to-27, has_high_parapet: false}
  - name: At 27
    editions: asce7-05-s1..asce7-10
    given: {h: 20 ft, roof_slope: 27 deg}
    expect: {roof_figure: 7-to-27}
  - {name: Later to 20, editions: asce7-16..asce7-22, given: *gable, expect: {roof_figure: 7-to-20}}
  - {name: At 20, editions: asce7-16..asce7-22, given: {h: 20 ft, roof_slope: 20 deg}, expect: {roof_figure: 7-to-20}}
  - name: Over 20
    editions: asce7-16..asce7-22
    given: {h: 9 ft, roof_slope: 20.1 deg}
    expect: {roof_figure: 20-to-27}
  - {name: To 27, editions: asce7-16..asce7-22, given: {h: 20 ft, roof_slope: 27 deg}, expect: {roof_figure: 20-to-27}}
  - name: Over 27
    editions: asce7-05-s1..asce7-22
    given: {h: 20 ft, roof_slope: 27.1 deg}
    expect: {roof_figure: 27-to-45}
  - name: At 45
    editions: asce7-05-s1..asce7-22
    given: {h: 9 ft, roof_slope: 45 deg}
    expect: {roof_figure: 27-to-45}
  - name: A gable has no plain zone 2 in ASCE 7-16
    editions: asce7-16
    given: {<<: *gable, surface: roof, zone: 2, area: 10 ft2}
    expect: {GCp_negative: {status: incomplete, reason: give 2e}}
  - name: A parapet did not always raise the positive pressure
    editions: asce7-98..asce7-05
    given: &edge {h: 20 ft, surface: roof, zone: 2, area: 10 ft2, parapet_height: 3 ft}
    expect: {GCp_positive: 0.3}
  - {name: It does from ASCE 7-10, editions: asce7-10..asce7-22, given: *edge, expect: {GCp_positive: 0.9}}
  - name: A flat overhang
    editions: asce7-05-s1..asce7-22
    given: &overhang {h: 20 ft, surface: overhang, zone: 1, area: 31.623 ft2}
    expect: {GCp_negative: -1.65, GCp_positive: not-applicable}
  - name: Past the bend  # −1.6 + 0.6 × log 1.04 / log 5
    editions: asce7-16..asce7-22
    given: {<<: *overhang, area: 104 ft2}
    expect: {GCp_negative: -1.58538}
  - name: A gable's overhang
    editions: asce7-05-s1..asce7-10
    given: &eave {<<: *overhang, zone: 3, roof_slope: 18 deg, area: 50 ft2}
    expect: {GCp_negative: -2.86124}  # −3.7 + 1.2 log 5
  - name: In ASCE 7-22 it is the roof's suction and the wall's pressure  # −2.34185 − 0.87658
    editions: asce7-22
    given: *eave
    expect: {GCp_negative: -3.21843}
  - name: A parapet  # 0.9 + 1.8; −0.99 − 0.9
    editions: asce7-02..asce7-10
    given: &parapet {h: 20 ft, surface: parapet, zone: 4, area: 10 ft2, parapet_height: 2 ft}
    expect: {GCp_positive: 2.7, GCp_negative: -1.89}
  - name: At a corner  # 0.9 + 3.2; −1.26 − 0.9
    editions: asce7-16..asce7-22
    given: {<<: *parapet, zone: 5}
    expect: {GCp_positive: 4.1, GCp_negative: -2.16}
  - {name: A wide spacing, given: {span: 12 ft, spacing: 5 ft}, expect: {area: 60 ft2}}
  - {name: Too large an area, given: {span: 12 ft, spacing: 2 ft, area: 100 ft2}, expect: {wind.given.area: fail}}
  - {name: A wall in a roof's zone, given: {surface: wall, zone: 2}, refused: zone 4 or 5}
  - {name: A roof in a wall's zone, given: {surface: roof, zone: 4}, refused: on the walls}
  - {name: A parapet in the field, given: {surface: parapet, zone: 1}, refused: at the edge}
