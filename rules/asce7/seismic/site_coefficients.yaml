format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic

sections:
  seismic: {title: Seismic loads}
  seismic.directions: {title: Directions of loading, list: true, shared: true, optional: true, implied: both}
  seismic.directions.levels: {title: Levels, list: true, joins: levels}

inputs:
  Ss:
    title: Mapped acceleration at short periods, in g
    description: ASCE 7-22 takes SMS and SM1 in place of site coefficients, and reads Ss only for category_A_exemption.
    above: 0
    max: 5
    remapped: [asce7-05-s1, asce7-10, asce7-16]
    rounding: 5 %
  S1:
    title: Mapped acceleration at 1 s, in g
    above: 0
    max: 3
    remapped: [asce7-05-s1, asce7-10, asce7-16, asce7-22]
    rounding: 5 %
  site_class:
    title: Site class
    description: >-
      Write default where the soil was not investigated, and B-estimated for rock whose shear wave velocity was not
      measured. BC, CD and DE belong to ASCE 7-22.
    choices: [A, B, B-estimated, BC, C, CD, D, DE, E, F, default]
  class_E_exceptions:
    title: The exceptions to the site-specific study on site class E are used
    description: Fa is then that of class C, and the period may not exceed Ts where S1 is 0.2 or more.
    type: option
    only_in: asce7-16
    instead: only ASCE 7-16 has these exceptions
    unused:
      - {when: site_class != "E", because: "they are for site class E, and this site is {site_class}"}

quantities:
  site_row:
    title: Row of the site coefficient tables
    type: text
    cite: none
    cases:
      - when: site_class == "F"
        incomplete: site class F needs a site-specific study; give its SDS and SD1, or Fa and Fv
      - when: site_class in ["BC", "CD", "DE"]
        incomplete: this site class belongs to ASCE 7-22; earlier editions need one of A to F
      - {when: site_class == "default", formula: '"D"'}
      - {when: site_class == "B-estimated", formula: '"B"'}
      - {formula: site_class}
  Fa:
    title: Short-period site coefficient
    safe: higher
    rounding: 5 %
    may_give: true
    above: 0
    max: 5
    alternatives: [Fa_held]
    only_in: asce7-98..asce7-16
    instead: ASCE 7-22 has no site coefficients; give SMS and SM1 from the USGS database
    editions:
      asce7-98..asce7-02: {formula: "Fa_table(site_row, Ss)", cite: Table 9.4.1.2.4a @R4 @SKY}
      asce7-05-s1..asce7-10: {formula: "Fa_table(site_row, Ss)", cite: Table 11.4-1 @USG05 @USG10}
      asce7-16:
        cite: Table 11.4-1 @FA16
        cases:
          - {when: site_class == "B-estimated", formula: 1.0, cite: §11.4.3 @X16}
          - {when: site_class == "default", formula: "max(Fa_table(site_row, Ss), 1.2)", cite: §11.4.4 @X16}
          - when: site_class == "E" and Ss >= 1.0 and not class_E_exceptions
            incomplete: >-
              site class E needs a site-specific study at this Ss (§11.4.8); give its SDS and SD1 with site_specific,
              or set class_E_exceptions
          - {when: site_class == "E" and Ss >= 1.0, formula: "Fa_table(site_row, Ss)", cite: §11.4.8 @X16}
          - {formula: "Fa_table(site_row, Ss)"}
      asce7-22: {not_applicable: ASCE 7-22 has no site coefficients, cite: §11.4}
    when_given:
      - {when: not site_is_tabulated, at_least: [Fa_floor]}
  Fv:
    title: Long-period site coefficient
    safe: higher
    rounding: 5 %
    may_give: true
    above: 0
    max: 10
    alternatives: [Fv_held]
    only_in: asce7-98..asce7-16
    instead: ASCE 7-22 has no site coefficients; give SMS and SM1 from the USGS database
    editions:
      asce7-98..asce7-02: {formula: "Fv_table(site_row, S1)", cite: Table 9.4.1.2.4b @R4 @SKY}
      asce7-05-s1..asce7-10: {formula: "Fv_table(site_row, S1)", cite: Table 11.4-2 @USG05 @USG10}
      asce7-16:
        cite: Table 11.4-2 @X16 @GHO16
        cases:
          - {when: site_class == "B-estimated", formula: 1.0, cite: §11.4.3 @X16}
          - when: site_class == "E" and S1 >= 0.2 and not class_E_exceptions
            incomplete: >-
              site class E needs a site-specific study at this S1 (§11.4.8); give its SDS and SD1 with site_specific,
              or set class_E_exceptions
          - {formula: "Fv_table(site_row, S1)"}
      asce7-22: {not_applicable: ASCE 7-22 has no site coefficients, cite: §11.4}
    when_given:
      - when: site_specific and Fv_floor <= Fv < 0.99 * Fv_soft_site_floor
        incomplete: §21.3 is recalled to raise the least Fv of a study on classes D and E, and this one is lower
      - {when: not site_is_tabulated, at_least: [Fv_floor]}

examples:
  - name: Between columns  # 1.4 − 0.2 × 0.1/0.25; 2.4 − 0.4 × 0.018/0.1
    editions: asce7-98..asce7-10
    given: {site_class: D, Ss: 0.6, S1: 0.118}
    expect: {Fa: 1.32, Fv: 2.328}
  - name: The end values hold
    editions: asce7-98..asce7-10
    given: {site_class: C, Ss: 2.0, S1: 0.05}
    expect: {Fa: 1.0, Fv: 1.7}
  - name: The default class is D, with no floor before 7-16
    editions: asce7-98..asce7-10
    given: {site_class: default, Ss: 1.5, S1: 0.6}
    expect: {Fa: 1.0, Fv: 1.5}
  - name: Estimated rock is class B before 7-16
    editions: asce7-98..asce7-10
    given: {site_class: B-estimated, Ss: 1.5, S1: 0.6}
    expect: {site_row: B, Fa: 1.0, Fv: 1.0}
  - name: Class F needs a study
    editions: asce7-98..asce7-16
    given: {site_class: F, Ss: 0.5, S1: 0.1}
    expect: {Fa: incomplete, Fv: incomplete, SDS: incomplete}
  - name: A class of 7-22 is not guessed at
    editions: asce7-98..asce7-16
    given: {site_class: CD, Ss: 0.5, S1: 0.1}
    expect: {Fa: incomplete, Fv: incomplete}
  - name: Strong shaking on class E needs a study in 7-98
    editions: asce7-98
    given: {site_class: E, Ss: 1.25, S1: 0.5}
    expect: {Fa: incomplete, Fv: incomplete}
  - name: From 7-02 it is tabulated
    editions: asce7-02..asce7-10
    given: {site_class: E, Ss: 1.25, S1: 0.5}
    expect: {Fa: 0.9, Fv: 2.4}
  - name: Measured rock in 7-16
    editions: asce7-16
    given: {site_class: B, Ss: 1.0, S1: 0.4}
    expect: {Fa: 0.9, Fv: 0.8}
  - name: Estimated rock in 7-16
    editions: asce7-16
    given: {site_class: B-estimated, Ss: 1.0, S1: 0.4}
    expect: {Fa: {value: 1.0, clause: §11.4.3}, Fv: 1.0}
  - name: The floor on the default class does not lower Fa
    editions: asce7-16
    given: {site_class: default, Ss: 0.5}
    expect: {Fa: 1.4}
  - name: Known class D has no floor  # 1.8 − 0.1 × 0.5
    editions: asce7-16
    given: {site_class: D, Ss: 1.5, S1: 0.55}
    expect: {Fa: {value: 1.0, clause: Table 11.4-1}, Fv: 1.75}
  - name: Class E just short of a study  # 1.3 − 0.1 × 0.245/0.25; 4.2 − 0.9 × 0.99
    editions: asce7-16
    given: {site_class: E, Ss: 0.995, S1: 0.199}
    expect: {Fa: {value: 1.202, clause: Table 11.4-1}, Fv: 3.309}
  - name: Class E at the thresholds of a study
    editions: asce7-16
    given: {site_class: E, Ss: 1.0, S1: 0.2}
    expect: {Fa: incomplete, Fv: incomplete}
  - name: Class E under the exceptions
    editions: asce7-16
    given: {site_class: E, Ss: 1.0, S1: 0.2, class_E_exceptions: true}
    expect: {Fa: {value: 1.2, clause: §11.4.8}, Fv: 3.3}
  - name: No site coefficients in 7-22
    editions: asce7-22
    given: {site_class: D, Ss: 1.0, S1: 0.4}
    expect: {Fa: not-applicable, Fv: not-applicable}
