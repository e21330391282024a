format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic.directions

inputs:
  cap_SDS:
    title: The ground motion is capped for a low, regular, short-period structure
    description: It is left out where a condition on stories, period, site, redundancy or risk category is not met.
    type: option
    unused:
      - {when: stories_with_mezzanines > 5, because: the cap is for up to five stories}
      - {when: "any(directions, T > 0.5 s)", because: the cap needs a period of at most 0.5 s in every direction}
      - {when: 'cap_ruled_out and risk_category in ["III", "IV"]', because: the cap is for risk categories I and II}
      - when: cap_ruled_out and any(directions, rho > 1)
        because: the cap needs a rho of 1.0 in every direction; rho is 1.3 in categories D to F unless the case gives it
      - {when: cap_ruled_out, because: the cap is not for site classes E and F}

quantities:
  soft_site_factor_at:
    title: Increase in the period bound on Cs, at a period, that spares a soft site a site-specific study
    args: {t: s}
    editions:
      asce7-98..asce7-10, asce7-22: {not_applicable: it belongs to ASCE 7-16, cite: none}
      asce7-16:
        cite: §11.4.8 @X16
        cases:
          - {when: site_specific, not_applicable: a site-specific study was made}
          - {when: t <= Ts, not_applicable: the period is on the plateau}
          - {when: not S1_needs_study, not_applicable: S1 is under 0.2}
          - {when: 'site_class in ["D", "default"]', formula: 1.5}
          - when: site_class == "E"
            incomplete: >-
              on site class E a period over Ts needs a site-specific study (§11.4.8); give its SDS and SD1, and set
              site_specific
          - {not_applicable: it is for site classes D and E}
      asce7-16-s3: {not_applicable: Supplement No. 3 raises SM1 in its place, cite: none}
    step: the increase starts at an S1 of 0.2
  soft_site_factor:
    title: Increase in the period bound on Cs that spares a soft site a site-specific study
    editions:
      asce7-98..asce7-10, asce7-22: {not_applicable: it belongs to ASCE 7-16, cite: none}
      asce7-16: {formula: "soft_site_factor_at(max(T, T_drift))", cite: §11.4.8 @X16}
    step: the increase starts at an S1 of 0.2
  cap_ruled_out:
    title: The risk category, the redundancy or the site class rules out the cap on SDS
    type: boolean
    editions:
      asce7-98..asce7-10: {formula: "false", cite: none}
      asce7-16..asce7-22:
        cite: §12.8.1.3 @BAS22
        formula: risk_category in ["III", "IV"] or any(directions, rho > 1) or site_class in ["E", "F"]
  SDS_cap:
    title: Cap on SDS for computing Cs
    description: ASCE 7-02 also allows S1 to be capped at 0.6; that is not taken.
    except:
      - {when: not cap_SDS, not_applicable: the case does not set cap_SDS}
      - when: stories_with_mezzanines > 5 or any(directions, T > 0.5 s)
        not_applicable: it is for up to five stories and a period of up to 0.5 s in every direction
    editions:
      asce7-98: {incomplete: the cap of ASCE 7-98 could not be established; remove cap_SDS}
      asce7-02..asce7-10:
        cases:
          - {when: Ss > 1.5, formula: 2 / 3 * Fa * 1.5}
          - {not_applicable: Ss is no more than 1.5}
      asce7-16:
        cases:
          - when: cap_ruled_out
            not_applicable: it needs risk category I or II, a rho of 1.0, and a site class other than E or F
          - {formula: "max(1.0, 0.7 * SDS)"}
      asce7-22:
        cases:
          - when: cap_ruled_out
            not_applicable: it needs risk category I or II, a rho of 1.0, and a site class other than E or F
          - when: SDS > 1.0 and any(directions, R < 3)
            incomplete: one source says that the cap of ASCE 7-22 needs an R of 3 or more; remove cap_SDS
          - {formula: "max(1.0, 0.7 * SDS)"}
    cite:
      asce7-98: §9.5.3.2 @R4
      asce7-02: §9.5.5.2.1
      asce7-05-s1..asce7-22: §12.8.1.3 @GHO @CAP @J22
    step: the cap ends at a period of 0.5 s
  SDS_used:
    title: SDS for computing Cs
    safe: higher
    rounding: 5 %
    formula: SDS
    at_most: [SDS_cap]
    cite_from: SDS

checks:
  seismic.sds_cap:
    title: A structure whose SDS is capped is regular
    except:
      - {when: not (applies(SDS_cap) and SDS_cap < SDS), not_applicable: SDS is not capped; cap_SDS asks for that}
    require: not irregular
    note: by the irregularities that the case declares or its levels show
    cite_from: SDS_cap
    optional: true

examples:
  - name: Class D beyond 1.5 Ts  # Ts = 0.5 s; 1.5 × 0.4/(1.2 × 5/1.25)
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.2, site_class: D, R: 5, risk_category: III, T: 1.2 s}
    expect: {Cs: {value: 0.125, clause: §11.4.8}}
  - name: The default class stays on the plateau up to 1.5 Ts  # 0.8/5
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.3, site_class: default, R: 5, risk_category: II, T: 0.74 s}
    expect: {Cs: {value: 0.16, clause: Eq. 12.8-2}}
  - name: Class D beyond TL  # 1.5 × 0.4 × 4/(25 × 2/1.25)
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.3, site_class: D, R: 2, risk_category: III, T: 5 s, TL: 4 s}
    expect: {Cs: {value: 0.06, clause: Eq. 12.8-4}}
  - name: S1 just under 0.2
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.199, site_class: D, T: 1.2 s}
    expect: {soft_site_factor: not-applicable}
  - name: With no S1, a low SD1 rules it out
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.2929, T: 1.2 s}
    expect: {soft_site_factor: not-applicable}
  - name: And a higher one does not
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.293, site_class: D, T: 1.2 s}
    expect: {soft_site_factor: 1.5}
  - name: A study lifts the increase  # 0.4/(1.2 × 5)
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.3, site_class: D, site_specific: true, R: 5, risk_category: II, T: 1.2 s}
    expect: {Cs: 0.06667}
  - name: Other editions have none
    editions: asce7-98..asce7-10, asce7-22
    given: {SDS: 0.8, SD1: 0.4, S1: 0.3, site_class: D, R: 5, risk_category: II, T: 1.2 s}
    expect: {Cs: 0.06667}
  - name: Class E at Ts
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.3, site_class: E, R: 5, risk_category: II, T: 0.5 s}
    expect: {Cs: 0.16}
  - name: Class E past Ts
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.3, site_class: E, R: 5, risk_category: II, T: 0.51 s}
    expect: {Cs: incomplete}
  - name: Ss capped at 1.5, at the limits  # 2/3 × 0.9 × 1.5; 0.9/6
    editions: asce7-02..asce7-10
    given: {Ss: 2, S1: 0.7, site_class: E, cap_SDS: true, stories: 5, T: 0.5 s, R: 6, risk_category: II}
    expect: {SDS: 1.2, SDS_used: 0.9, Cs: 0.15, seismic.sds_cap: pass}
  - name: Nothing to cap
    editions: asce7-02..asce7-10
    given: {Ss: 1.5, site_class: D, cap_SDS: true, stories: 5, T: 0.5 s}
    expect: {SDS_cap: not-applicable}
  - name: An irregular structure may not use the cap
    editions: asce7-02..asce7-10
    given: {Ss: 1.51, site_class: D, cap_SDS: true, stories: 2, T: 0.3 s, has_other_irregularity: true}
    expect: {seismic.sds_cap: fail}
  - {name: Not asked for, given: {SDS: 1.6}, expect: {SDS_used: 1.6, seismic.sds_cap: not-applicable}}
  - {name: Six stories, given: {SDS: 1.6, cap_SDS: true, stories: 6, T: 0.5 s}, expect: {SDS_used: 1.6}}
  - {name: Too long a period, given: {SDS: 1.6, cap_SDS: true, stories: 5, T: 0.501 s}, expect: {SDS_used: 1.6}}
  - name: Not established for 7-98
    editions: asce7-98
    given: {SDS: 1.6, cap_SDS: true, stories: 5, T: 0.5 s}
    expect: {SDS_used: incomplete}
  - name: From 7-16, no less than 70 per cent  # 0.7 × 1.6
    editions: asce7-16..asce7-22
    given: {SDS: 1.6, cap_SDS: true, stories: 5, T: 0.5 s, rho: 1.0, site_class: D, risk_category: II, R: 3}
    expect: {SDS_used: {value: 1.12, clause: §12.8.1.3}}
  - name: A cap that changes nothing needs no regularity
    editions: asce7-16..asce7-22
    given: {SDS: 1.0, cap_SDS: true, stories: 5, T: 0.5 s, rho: 1.0, site_class: D, risk_category: II}
    expect: {SDS_cap: 1.0, seismic.sds_cap: not-applicable}
  - name: Not with a redundancy penalty
    editions: asce7-16..asce7-22
    given: {SDS: 1.6, cap_SDS: true, stories: 5, T: 0.5 s, rho: 1.01, site_class: D, risk_category: II}
    expect: {SDS_used: 1.6}
  - name: Not on soft soil
    editions: asce7-16..asce7-22
    given: {SDS: 1.6, cap_SDS: true, stories: 5, T: 0.5 s, rho: 1.0, site_class: E, risk_category: II}
    expect: {SDS_used: 1.6}
  - name: Not in risk category III
    editions: asce7-16..asce7-22
    given: {SDS: 1.6, cap_SDS: true, stories: 5, T: 0.5 s, rho: 1.0, site_class: D, risk_category: III}
    expect: {SDS_used: 1.6}
  - name: The other direction's period rules it out
    editions: asce7-02..asce7-22
    given: {SDS: 1.6, cap_SDS: true, stories: 2}
    scope: seismic
    case: {seismic: {directions: [{name: NS, T: 0.3 s}, {name: EW, T: 0.6 s}]}}
    expect: {NS/SDS_used: 1.6}
  - name: So does its rho
    editions: asce7-16..asce7-22
    scope: seismic
    given: {SDS: 1.6, cap_SDS: true, stories: 2, site_class: D, risk_category: II}
    case: {seismic: {directions: [{name: NS, T: 0.3 s, rho: 1.0}, {name: EW, T: 0.3 s, rho: 1.3}]}}
    expect: {NS/SDS_used: 1.6}
  - name: A low R leaves it in doubt in 7-22
    editions: asce7-22
    given: {SDS: 1.01, cap_SDS: true, stories: 5, T: 0.5 s, rho: 1.0, site_class: D, risk_category: II, R: 2.9}
    expect: {SDS_used: incomplete}
  - name: The default rho rules it out, and that is said
    editions: asce7-16..asce7-22
    given: {SDS: 1.6, cap_SDS: true, stories: 2, T: 0.3 s, site_class: D, risk_category: II}
    expect: {SDS_used: 1.6, cap_SDS: {unused: rho of 1.0}}
  - name: The period for drift may alone be past the plateau  # T = 1.4 × 0.3 s; Ts = 0.5 s
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.3, site_class: D, Ta: 0.3 s, period: 1 s, drift_relief: true}
    expect: {T: 0.42 s, soft_site_factor: 1.5}
