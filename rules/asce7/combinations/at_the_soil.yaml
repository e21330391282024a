# Where the demands are on the soil, the vertical seismic term may be left out of the combinations in which it acts
# upward. It stays where it acts downward, with overstrength, and for the concrete of a footing.
format: 1
topic: combinations
standard: asce7
editions: asce7-98..asce7-22
scope: [load_effects, footings, lateral.overturning]

inputs:
  omit_Ev_at_soil:
    title: The upward vertical seismic term is left out, since the demands are on the soil
    description: Not for the strength of the foundation itself, or for its anchors.
    type: option
    only_in: asce7-05-s1..
    instead: whether this edition permits it was not established, so the term stays

quantities:
  upward_Ev_waived:
    title: The upward vertical seismic term is left out at the soil
    type: boolean
    formula: omit_Ev_at_soil
    cite: {asce7-98..asce7-02: §9.5.2.7, asce7-05-s1..asce7-16: §12.4.2.2, asce7-22: §12.4.2.2 @Q22}

# No published example was found; the arithmetic here was worked apart from the rules.
examples:
  - name: Only the upward term goes  # (1.2 + 0.2) × 100 + 80; 0.9 × 100 - 80
    editions: asce7-05-s1..asce7-22
    given: &pad {P_dead: 100 kip, P_seismic: 80 kip, SDS: 1.0, rho: 1.0, omit_Ev_at_soil: true}
    expect: {P_max: 220 kip, P_min: 10 kip}
  - name: Not with overstrength  # (0.9 - 0.2) × 100 - 2 × 80
    editions: asce7-05-s1..asce7-22
    given: {<<: *pad, overstrength: true, Omega0: 2}
    expect: {P_min: -90 kip}
  - name: By allowable stress  # 1.14 × 100 + 0.7 × 80; 0.6 × 100 - 56
    editions: asce7-05-s1..asce7-22
    given: {<<: *pad, method: ASD}
    expect: {P_max: 170 kip, P_min: 4 kip}
