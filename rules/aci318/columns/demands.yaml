# The forces on a column: factored, or by load type. Compression is positive, and a positive moment compresses the face
# that the layers' depths are measured from. Earthquake forces are those before the redundancy factor. Moments are
# first-order, at the end where they are larger, unless the case says that they are magnified.
format: 1
topic: concrete
scope: concrete_columns

sections:
  concrete_columns.combinations: {title: Load combinations, rows_of: load_combinations, where: in_use}

inputs:
  P_dead: {title: Axial force from dead load, unit: kip}
  P_<variable_load>:
    title: Axial force from <variable_load.words>
    unit: kip
    default: 0 kip
    because: the case gives the column none
    meaning_changes: <variable_load.meaning_changes>
  M<plane.tag>_<load>:
    title: Moment <plane.words> from <load.words>
    unit: kip-ft
    default: 0 kip-ft
    because: the case gives the column none
    meaning_changes: <load.meaning_changes>
  V<plane.tag>_<load>:
    title: Shear from <load.words> that goes with the moment <plane.words>
    unit: kip
    default: 0 kip
    because: the case gives the column none
    meaning_changes: <load.meaning_changes>
  axial_only:
    title: The column has no moment beyond an accidental one
    description: It matters only where the case gives no moment.
    type: boolean
    default: true
    because: the case gives no Mu, and the cap on axial strength allows for accidental eccentricity

quantities:
  method: {title: Design method, choices: [LRFD, ASD], cite: none, formula: '"LRFD"'}
  Pu:
    title: Factored axial force, compression positive
    description: Give it, or the forces by load type; it is then the largest of the combinations.
    unit: kip
    may_give: true
    safe: larger_magnitude
    cite_from: combination_set
    except:
      - {when: not has_forces_by_type, needs: [Pu]}
    formula: max(combinations, P)
  Pu_least:
    title: Least factored axial force
    unit: kip
    cite: none
    formula: min(combinations, P) if has_forces_by_type else Pu
  Mu:
    title: Factored moment
    description: >-
      Positive when it compresses the face that the layers' depths are measured from. Give it, or the moments by load
      type; it is then that of the governing combination. A given Mu goes with the axial force of every combination.
    unit: kip-ft
    may_give: true
    safe: larger_magnitude
    cite_from: combination_set
    except:
      - {when: not has_moments_by_type, not_applicable: the case gives no Mu}
    step: another combination comes to govern
    formula: at_max(combinations, ratio_by_type, M_by_type)
  Mu_across:
    title: Factored moment about the other axis
    description: It bends the column across its width b. Give it, or the moments by load type; it is then the largest.
    unit: kip-ft
    may_give: true
    safe: larger_magnitude
    signless: true
    cite_from: combination_set
    except:
      - {when: not has_moments_by_type_across, not_applicable: the case gives no Mu_across}
    formula: max(combinations, abs(M_across_by_type))
  Vu<plane.tag>:
    title: Factored shear that goes with the moment <plane.words>
    description: Give it, or the shears by load type; it is then the largest.
    unit: kip
    may_give: true
    safe: larger_magnitude
    signless: true
    cite_from: combination_set
    except:
      - {when: not has_shears_by_type<plane.tag>, not_applicable: the case gives no Vu<plane.tag>}
    formula: max(combinations, abs(V<plane.tag>_by_type))
  governing_axial:
    title: Combination with the largest axial force
    type: text
    cite_from: combination_set
    formula: at_max(combinations, P, name)

refuse:
  - when: >-
      given(Pu)
      and (has_forces_by_type or any(has_moments_by_type<plane.tag> or has_shears_by_type<plane.tag> for plane))
    key: Pu
    because: the column has both a factored axial force and loads by type
    remedy: keep one, or move Pu under reported to have it checked
  - for: plane
    when: (given(Mu<plane.tag>) or given(Mu_sway<plane.tag>)) and has_moments_by_type<plane.tag>
    key: Mu<plane.tag>
    because: the column has both a factored moment and moments by type
    remedy: keep one, or move Mu<plane.tag> under reported to have it checked
  - for: plane
    when: given(Vu<plane.tag>) and has_shears_by_type<plane.tag>
    key: Vu<plane.tag>
    because: the column has both a factored shear and shears by type
    remedy: keep one, or move Vu<plane.tag> under reported to have it checked

examples:
  - name: Gravity loads, with a given moment  # 1.2 × 1281 + 1.6 × 427 + 0.5 × 145.5; 0.9 × 1281
    case: {edition: asce7-10}
    given:
      {b: 24 in, h: 36 in, fc: 8 ksi, fy: 60 ksi, P_dead: 1281 kip, P_live: 427 kip, P_roof_live: 145.5 kip,
       Mu: 176 kip-ft,
       layers: [{depth: 3 in, area: 6.24 in2}, {depth: 9 in, area: 3.12 in2}, {depth: 15 in, area: 3.12 in2},
                {depth: 21 in, area: 3.12 in2}, {depth: 27 in, area: 3.12 in2}, {depth: 33 in, area: 6.24 in2}]}
    expect:
      Pu: 2293.15 kip
      Pu_least: 1152.9 kip
      governing_axial: 1.2D + 1.6L + 0.5Lr
      phiMn: 1864.5 kip-ft  # by a separate strip integration
      concrete.axial: pass
      concrete.flexure: pass
  - name: The least axial force governs flexure  # 0.9 × 100 − 100 = −10 kip, where the strength is 209.35 kip-ft
    case: {edition: asce7-10}
    given:
      {b: 16 in, h: 16 in, fc: 5 ksi, fy: 60 ksi, P_dead: 100 kip, P_wind: 100 kip, M_wind: 220 kip-ft,
       layers: [{depth: 2.5 in, area: 4 in2}, {depth: 13.5 in, area: 4 in2}]}
    expect:
      Pu: 220 kip
      P_with_Mu: -10 kip
      Mu: -220 kip-ft
      concrete.flexure: {status: fail, ratio: 1.0509}
      concrete.tension: {status: pass, ratio: 0.023148}
  - name: Every type of load takes its own factor
    case: {edition: asce7-10}
    given:
      {P_dead: 100 kip, P_live: 50 kip, P_roof_live: 20 kip, P_snow: 30 kip, P_rain: 10 kip, P_wind: 40 kip,
       P_seismic: 60 kip, SDS: 0.5, rho: 1.3,
       M_dead: 10 kip-ft, M_live: 5 kip-ft, M_roof_live: 2 kip-ft, M_snow: 3 kip-ft, M_rain: 1 kip-ft, M_wind: 4 kip-ft,
       M_seismic: 6 kip-ft}
    expect:
      1.2D + 1.6L + 0.5Lr/P: 210 kip
      1.2D + 1.6L + 0.5Lr/M: 21 kip-ft
      1.2D + 1.6R + 0.5W/P: 156 kip
      1.2D + 1.6R + 0.5W/M: 15.6 kip-ft
      1.2D + 1.0E + L + 0.2S/P: 264 kip  # 1.3 × 100 + 1.3 × 60 + 50 + 6
      1.2D + 1.0E + L + 0.2S/M: 26.4 kip-ft
  - name: A type of load may give a moment and no force
    case: {edition: asce7-10}
    given:
      {P_dead: 10 kip, SDS: 0.5, rho: 1, M_live: 5 kip-ft, M_roof_live: 2 kip-ft, M_snow: 3 kip-ft, M_rain: 1 kip-ft,
       M_wind: 4 kip-ft, M_seismic: 6 kip-ft}
    expect: {1.2D + 1.6L + 0.5Lr/P: 12 kip, 1.2D + 1.6R + 0.5W/P: 12 kip, 1.2D + 1.0E + L + 0.2S/P: 13 kip}
  - name: Or a force and no moment
    case: {edition: asce7-10}
    given:
      {M_dead: 10 kip-ft, SDS: 0.5, rho: 1, P_dead: 10 kip, P_live: 5 kip, P_roof_live: 2 kip, P_snow: 3 kip,
       P_rain: 1 kip, P_wind: 4 kip, P_seismic: 6 kip}
    expect: {1.2D + 1.6L + 0.5Lr/M: 12 kip-ft, 1.2D + 1.6R + 0.5W/M: 12 kip-ft, 1.2D + 1.0E + L + 0.2S/M: 13 kip-ft}
  - name: A given moment meets the weakest combination  # by strip integration 253.69 kip-ft at 90 kip, 274.38 at 140
    case: {edition: asce7-10}
    given: &by_type
      {b: 16 in, h: 16 in, fc: 5 ksi, fy: 60 ksi, P_dead: 100 kip, Mu: 200 kip-ft,
       layers: [{depth: 2.5 in, area: 4 in2}, {depth: 13.5 in, area: 4 in2}]}
    expect: {governing: 0.9D, 1.4D/moment_ratio: 0.72892, concrete.flexure: {status: pass, ratio: 0.78836}}
  - name: Exactly strong enough under a combination
    case: {edition: asce7-10}
    given: {<<: *by_type, phiPn_max: 140 kip, phiMn: 200 kip-ft}
    expect: {concrete.axial: {status: pass, ratio: 1}, concrete.flexure: {status: pass, ratio: 1}}
  - name: A hanger with unsymmetric bars and no moment  # at 1.4 × 200 kip it needs 29.7 kip-ft; at 0.9 × 200, none
    case: {edition: asce7-10}
    given:
      {b: 16 in, h: 20 in, fc: 4 ksi, fy: 60 ksi, P_dead: -200 kip,
       layers: [{depth: 2.5 in, area: 2 in2}, {depth: 17.5 in, area: 6 in2}]}
    expect: {1.4D/is_off_centre: true, 0.9D/is_off_centre: false, concrete.tension: pass, concrete.flexure: fail}
  - name: Dead load is always needed
    case: {edition: asce7-10}
    given: {P_live: 100 kip}
    expect: {Pu: {status: incomplete, missing: [P_dead]}}
  - name: The axial force given twice
    given: {Pu: 100 kip, P_dead: 50 kip}
    refused: both a factored axial force and loads by type
  - name: The moment given twice
    given: {Mu: 100 kip-ft, M_dead: 50 kip-ft}
    refused: both a factored moment and moments by type
