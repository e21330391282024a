# When a site needs a study, and the least ground motion that a case may give in place of the mapped one.
format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic

quantities:
  study_floor:
    title: Least share of the mapped ground motion that a site-specific study may give
    formula: 0.8
    cite:
      asce7-98..asce7-02: §9.4.1.3
      asce7-05-s1..asce7-16: §21.4
      asce7-22: Chapter 21
  Fa_mapped:
    title: Fa in the table, or its least value where the site has no row
    except:
      - {when: not site_has_row, formula: 0.8}
    editions:
      asce7-98..asce7-10: {formula: "Fa_table(site_row, Ss)"}
      asce7-16:
        cases:
          - {when: site_class == "B-estimated", formula: 1.0, cite: §11.4.3 @X16}
          - {when: site_class == "default", formula: 'max(Fa_table("D", Ss), 1.2)', cite: §11.4.4 @X16}
          - {formula: "Fa_table(site_row, Ss)"}
      asce7-22: {not_applicable: ASCE 7-22 has no site coefficients}
    cite:
      asce7-98..asce7-02: Table 9.4.1.2.4a
      asce7-05-s1..asce7-16: Table 11.4-1
      asce7-22: §11.4
  Fv_mapped:
    title: Fv in the table, or its least value where the site has no row
    except:
      - {when: not site_has_row, formula: 0.8}
    editions:
      asce7-98..asce7-10: {formula: "Fv_table(site_row, S1)"}
      asce7-16:
        cases:
          - {when: site_class == "B-estimated", formula: 1.0, cite: §11.4.3 @X16}
          - {formula: "Fv_table(site_row, S1)"}
      asce7-22: {not_applicable: ASCE 7-22 has no site coefficients}
    cite:
      asce7-98..asce7-02: Table 9.4.1.2.4b
      asce7-05-s1..asce7-16: Table 11.4-2
      asce7-22: §11.4
  Fa_for_study:
    title: Fa of the spectrum that a study is compared with
    description: Class F is compared with class E.
    cite_from: study_floor
    editions:
      asce7-98..asce7-10:
        formula: Fa_table("E", Ss) if given(site_class) and site_class == "F" else Fa_mapped
      asce7-16:
        cases:
          - {when: 'given(site_class) and site_class in ["E", "F"]', formula: '1.0 if Ss >= 1.0 else Fa_table("E", Ss)'}
          - {when: given(site_class) and site_class == "default", formula: 'Fa_table("D", Ss)'}
          - {formula: Fa_mapped}
      asce7-22: {not_applicable: ASCE 7-22 has no site coefficients}
    step: on class E it drops to 1.0 at an Ss of 1.0
  Fa_floor:
    title: Least Fa that the site allows
    cases:
      - {when: site_specific, formula: study_floor * Fa_for_study, cite_from: study_floor}
      - {formula: Fa_mapped, cite_from: Fa_mapped}
  Fv_floor:
    title: Least Fv that the site allows
    editions:
      asce7-98..asce7-16:
        cases:
          - {when: not site_specific, formula: Fv_mapped, cite_from: Fv_mapped}
          - {when: given(site_class) and site_class == "F", formula: 'study_floor * Fv_table("E", S1)'}
          - {formula: study_floor * Fv_mapped}
      asce7-22: {not_applicable: ASCE 7-22 has no site coefficients}
    cite_from: study_floor
  Fv_soft_site_floor:
    title: Least Fv of a study on a soft site, as recalled from ASCE 7-16
    editions:
      asce7-98..asce7-10, asce7-22: {not_applicable: it belongs to ASCE 7-16, cite: none}
      asce7-16:
        cite: §21.3
        cases:
          - {when: 'site_class in ["D", "default"] and S1 >= 0.2', formula: study_floor * 2.5}
          - {when: 'site_class in ["E", "F"] and S1 > 0.1', formula: study_floor * 4.0}
          - {not_applicable: it is for strong shaking on classes D to F}
    step: it starts at an S1 of 0.1 or 0.2
  SDS_floor:
    title: Least SDS that the mapped values allow
    editions:
      asce7-98..asce7-16: {formula: 2 / 3 * Fa_floor * Ss, cite_from: Fa_floor}
      asce7-22: {formula: study_floor * 2 / 3 * SMS, cite_from: study_floor}
  SD1_floor:
    title: Least SD1 that the mapped values allow
    editions:
      asce7-98..asce7-16: {formula: 2 / 3 * Fv_floor * S1, cite_from: Fv_floor}
      asce7-22: {formula: study_floor * 2 / 3 * SM1, cite_from: study_floor}
  study_required:
    title: The site needs a site-specific study, unless an exception is used
    type: boolean
    except:
      - {when: not given(site_class), formula: "false"}
    editions:
      asce7-98..asce7-10, asce7-22: {formula: site_class == "F"}
      asce7-16:
        formula: >-
          site_class == "F" or site_class in ["D", "E", "default"] and (given(S1) or given(SD1)) and S1_needs_study
          or site_class == "E" and given(Ss) and Ss >= 1.0
    cite:
      asce7-98..asce7-02: §9.4.1.2
      asce7-05-s1..asce7-10: §11.4.7
      asce7-16: §11.4.8 @X16
      asce7-22: §11.4.7 @BAS22

contradictions:
  seismic.class_e_procedure:
    title: The exception to a study on site class E is used with the equivalent lateral force procedure
    editions: asce7-16
    when: site_class == "E" and S1_needs_study and not site_specific and any(directions, dynamic_analysis)
    key: site_class
    because: a dynamic analysis on class E needs a site-specific study (§11.4.8); give its values, and set site_specific

examples:
  - name: An SDS under that of the maps  # 2/3 × 1.0 × 1.0
    editions: asce7-98..asce7-10
    given: {Ss: 1.0, S1: 0.3, site_class: C, SDS: 0.60, SD1: 0.30}
    expect: {seismic.given.SDS: {status: fail, ratio: 1.1111}, seismic.given.SD1: pass}
  - name: With no site class, rock is the kindest reading  # 2/3 × 0.8 × 1.5; 2/3 × 0.8 × 0.6
    editions: asce7-98..asce7-16
    given: {Ss: 1.5, S1: 0.6, SDS: 0.70, SD1: 0.32}
    expect: {SDS_floor: 0.8, SD1_floor: 0.32, seismic.given.SDS: fail, seismic.given.SD1: pass}
  - name: A study may go down to 80 per cent  # 0.8 × 2/3 × 1.0 × 1.5; 0.8 × 2/3 × 1.3 × 0.6
    editions: asce7-98..asce7-10
    given: {Ss: 1.5, S1: 0.6, site_class: C, site_specific: true, SDS: 0.80, SD1: 0.40}
    expect: {SDS_floor: 0.8, SD1_floor: 0.416, seismic.given.SDS: pass, seismic.given.SD1: fail}
  - name: And so may its coefficients  # 0.8 × 1.2; 0.8 × 1.4
    editions: asce7-16
    given: {Ss: 1.5, S1: 0.6, site_class: C, site_specific: true, Fa: 0.90, Fv: 1.12}
    expect: {Fa_floor: 0.96, seismic.given.Fa: fail, seismic.given.Fv: pass}
  - name: In 7-22 of the database's values  # 0.8 × 2/3 × 1.5; 0.8 × 2/3 × 0.9
    editions: asce7-22
    given: {SMS: 1.5, SM1: 0.9, site_specific: true, SDS: 0.75, SD1: 0.48}
    expect: {SDS_floor: 0.8, SD1_floor: 0.48, seismic.given.SDS: fail, seismic.given.SD1: pass}
  - name: A study with no mapped values
    given: {site_specific: true, SDS: 0.75, SD1: 0.48}
    expect: {seismic.given.SDS: unchecked, seismic.given.SD1: unchecked}
  - name: Class F is compared with class E  # 0.8 × 1.7; 0.8 × 3.2
    editions: asce7-98..asce7-10
    given: {Ss: 0.5, S1: 0.2, site_class: F, site_specific: true, SD1: 0.5}
    expect: {Fa_floor: 1.36, Fv_floor: 2.56, study_required: true}
  - name: Strong shaking on class E in 7-16  # 0.8 × 1.0; 0.8 × 4.0, and 2/3 × 3.2 × 0.2 = 0.427
    editions: asce7-16
    given: {Ss: 1.0, S1: 0.2, site_class: E, site_specific: true, SD1: 0.40}
    expect: {Fa_floor: 0.8, Fv_soft_site_floor: 3.2, seismic.given.SD1: incomplete}
  - name: Weaker shaking there  # 0.8 × (1.3 − 0.1 × 0.96)
    editions: asce7-16
    given: {Ss: 0.99, S1: 0.1, site_class: E, site_specific: true, SD1: 0.40}
    expect: {Fa_floor: 0.9632, Fv_soft_site_floor: not-applicable, study_required: false}
  - {name: Just stronger, editions: asce7-16, given: {S1: 0.101, site_class: E}, expect: {Fv_soft_site_floor: 3.2}}
  - name: A study of the default class  # 0.8 × 1.0; 0.8 × 2.5
    editions: asce7-16
    given: {Ss: 1.5, S1: 0.2, site_class: default, site_specific: true, Fv: 1.90}
    expect: {Fa_floor: 0.8, Fv_soft_site_floor: 2.0, seismic.given.Fv: incomplete, study_required: true}
  - {name: Class D near a fault, editions: asce7-16, given: {S1: 0.6, site_class: D}, expect: {Fv_soft_site_floor: 2.0}}
  - name: Without a study it has an Fa of 1.2
    editions: asce7-16
    given: {Ss: 1.5, site_class: default, Fa: 1.0}
    expect: {Fa_floor: 1.2, seismic.given.Fa: {status: fail, ratio: 1.2}}
  - name: Estimated rock
    editions: asce7-16
    given: {Ss: 1.5, S1: 0.6, site_class: B-estimated}
    expect: {Fa_floor: 1.0, Fv_floor: 1.0}
  - name: Values for class E that claim no study are held to its exceptions  # 2/3 × 1.2 × 1.0
    editions: asce7-16
    given: {Ss: 1.0, site_class: E, SDS: 0.60}
    expect: {seismic.given.SDS: {status: fail, ratio: 1.3333}, study_required: true}
  - name: A dynamic analysis on class E
    editions: asce7-16
    given: {S1: 0.2, site_class: E, class_E_exceptions: true, directions: [{name: NS, dynamic_analysis: true}]}
    expect: {seismic.class_e_procedure: incomplete}
  - name: A study with no site class is held to rock  # 0.8 × 2/3 × 0.8 × 1.5 = 0.64; 0.8 × 2/3 × 0.8 × 0.6 = 0.256
    editions: asce7-98..asce7-16
    given: {Ss: 1.5, S1: 0.6, site_specific: true, SDS: 0.64, SD1: 0.20}
    expect: {seismic.given.SDS: unchecked, seismic.given.SD1: fail}
  - name: ASCE 7-22 has no Fv to bound, even on class F
    editions: asce7-22
    given: {site_class: F, site_specific: true, SDS: 1.0, SD1: 0.6}
    expect: {Fv_floor: not-applicable}
