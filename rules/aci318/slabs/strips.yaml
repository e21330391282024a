# How the direct design method shares each moment between the strips. The column strip's part includes any beam in it.
# Each formula is the code's table with its linear interpolation written out.
format: 1
topic: slab
standard: aci318
editions: aci318-05..aci318-19
scope: slabs

quantities:
  column_strip_width:
    title: Width of the column strip
    unit: ft
    cite:
      aci318-05..aci318-11: §13.2.1
      aci318-14..aci318-19: §8.4.1.5 @NSCP
    formula: min(l1, l2) / 2
  beta_t:
    title: Torsional stiffness of the edge beam over the flexural stiffness of the slab
    may_give: true
    min: 0
    max: 1000
    cite: none
    cases:
      - {when: span_type == "interior", not_applicable: an interior span has no exterior support}
      - {when: 'span_type in ["end-unrestrained", "end-no-edge-beam"]', formula: 0}
      - {needs: [beta_t]}
    when_given:
      - accept: the edge of the slab resists torsion even where it has no beam
  beam_effect:
    title: Relative stiffness of the beams times l2 over l1, up to 1
    cite:
      aci318-05..aci318-11: §13.6.4 @MCB
      aci318-14: §8.10.5 @NSCP
      aci318-19: §8.2.1, by ACI 318-14 §8.10.5
    except:
      - {when: aspect_ratio > 2, incomplete: the method does not cover a panel over twice as long as it is wide}
    formula: min(alpha_f1 * span_ratio, 1)
  column_share_negative:
    title: Column strip's share of the negative moment at an interior support
    cite:
      aci318-05..aci318-11: §13.6.4.1 @MCB
      aci318-14: §8.10.5.1 @NSCP
      aci318-19: §8.2.1, by ACI 318-14 §8.10.5.1
    formula: 0.75 + 0.30 * beam_effect * (1 - span_ratio)
  M_negative_column:
    title: Negative moment at an interior support, in the column strip
    signless: true
    unit: kip-ft
    safe: larger_magnitude
    cite_from: column_share_negative
    formula: column_share_negative * M_negative
  M_negative_middle:
    title: Negative moment at an interior support, in the two half middle strips
    signless: true
    unit: kip-ft
    safe: larger_magnitude
    cite: &middle
      aci318-05..aci318-11: §13.6.6 @MCB
      aci318-14: §8.10.6 @NSCP
      aci318-19: §8.2.1, by ACI 318-14 §8.10.6
    formula: M_negative - M_negative_column
  column_share_positive:
    title: Column strip's share of the positive moment
    cite:
      aci318-05..aci318-11: §13.6.4.4 @MCB
      aci318-14: §8.10.5.5 @NSCP
      aci318-19: §8.2.1, by ACI 318-14 §8.10.5.5
    formula: 0.60 + 0.30 * beam_effect * (1.5 - span_ratio)
  M_positive_column:
    title: Positive moment, in the column strip
    unit: kip-ft
    safe: higher
    cite_from: column_share_positive
    formula: column_share_positive * M_positive
  M_positive_middle:
    title: Positive moment, in the two half middle strips
    unit: kip-ft
    safe: higher
    cite: *middle
    formula: M_positive - M_positive_column
  column_share_exterior:
    title: Column strip's share of the negative moment at the exterior support
    cite:
      aci318-05..aci318-11: §13.6.4.2 @MCB
      aci318-14: §8.10.5.2 @NSCP
      aci318-19: §8.2.1, by ACI 318-14 §8.10.5.2
    formula: 1 - (1 - column_share_negative) * min(beta_t / 2.5, 1)
  M_exterior_column:
    title: Negative moment at the exterior support, in the column strip
    signless: true
    unit: kip-ft
    safe: larger_magnitude
    cite_from: column_share_exterior
    formula: column_share_exterior * M_exterior
  M_exterior_middle:
    title: Negative moment at the exterior support, in the two half middle strips
    signless: true
    unit: kip-ft
    safe: larger_magnitude
    cite: *middle
    formula: M_exterior - M_exterior_column

examples:
  - name: A flat plate with no edge beam  # 70 × 0.75; 52 × 0.60; 26 × 1
    given: {l1: 35 ft, l2: 26 ft, Mo: 100 kip-ft, span_type: end-no-edge-beam}
    expect:
      column_strip_width: 13 ft
      M_negative_column: 52.5 kip-ft
      M_negative_middle: 17.5 kip-ft
      M_positive_column: 31.2 kip-ft
      M_positive_middle: 20.8 kip-ft
      M_exterior_column: 26 kip-ft
      M_exterior_middle: 0 kip-ft
  - name: Stiff beams along a long span, the first column of the tables
    given: {l1: 30 ft, l2: 15 ft, alpha_f1: 4, beta_t: 3}
    expect: {column_share_negative: 0.90, column_share_positive: 0.90, column_share_exterior: 0.90}
  - name: Stiff beams along a short span, the last column
    given: {l1: 15 ft, l2: 30 ft, alpha_f1: 4, beta_t: 2.5}
    expect: {column_share_negative: 0.45, column_share_positive: 0.45, column_share_exterior: 0.45}
  - name: Half way in both stiffnesses  # (0.75 + 0.90) / 2; (0.60 + 0.90) / 2; (1 + 0.825) / 2; 30 × 0.0875
    given: {l1: 30 ft, l2: 15 ft, alpha_f1: 1, beta_t: 1.25, Mo: 100 kip-ft, span_type: end-edge-beam}
    expect: {column_share_negative: 0.825, column_share_positive: 0.75, M_exterior_middle: 2.625 kip-ft}
  - name: An edge beam needs its torsional stiffness, and a longer panel is not covered
    given: {l1: 30 ft, l2: 14.9 ft, span_type: end-edge-beam}
    expect: {beta_t: {status: incomplete, missing: [beta_t]}, column_share_negative: incomplete}
  - {name: An interior span has no edge, given: {panel: interior}, expect: {beta_t: not-applicable}}
