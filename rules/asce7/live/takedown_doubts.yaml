# Not from the standard: whether a doubtful input of a take-down decides its result.
format: 1
topic: live
standard: asce7
editions: asce7-98..asce7-22
scope: column_takedowns.levels

quantities:
  within_standard_reduction:
    title: The design reduces no further than the summed tributary areas would permit
    type: boolean
    cite: none
    # Where areas are summed, too large an area is harmless only once the lowest limit on the factor is reached.
    formula: >-
      (reduction != "cumulative" or floors_carried >= 2) and reduction_factor
      >= area_factor_at(sum(at_and_above, floors * influence_area_max, where=reduced_as == "floor"))
  may_not_be_a_floor:
    title: The level has no occupancy, and its load is that of a roof, a garage or a place of assembly
    type: boolean
    step: a top level with no more than the roof live load may be a roof
    cite: none
    formula: >-
      matches_special_floor
      or not given(occupancy) and not applies(above.elevation) and Lo_nominal <= occupancies("roof").load
  P_in_doubt:
    title: Factored load that the reduction takes off those levels
    unit: kip
    step: it is read at the governing combination
    cite: none
    formula: at_max(combinations, P, fL) * (1 - floor_factor) * sum(at_and_above, Lo * area, where=may_not_be_a_floor)

contradictions:
  live.takedown_occupancy:
    title: A level with no occupancy is reduced only where it may be an ordinary floor
    when: >-
      given(reported.Pu) and reduction != "none" and any(at_and_above, may_not_be_a_floor)
      and 0.99 * Pu <= reported.Pu < 0.99 * (Pu + P_in_doubt)
    key: occupancy
    because: >-
      Pu is enough only if a level at or above this one is an ordinary floor, yet its live load is that of a roof, a
      garage or a place of assembly; give its occupancy

examples:
  - name: A top level at 20 psf  # 1.2 × 9 + 1.6 × 0.5 × 18 = 25.2, and 39.6 unreduced; less 1 %
    scope: building
    case:
      column_takedowns:
        - name: Reduced
          KLL: 4
          levels:
            - &top {name: Top, elevation: 9 ft, Lo: 20 psf, dead: 10 psf, tributary_area: 900 ft2,
                    reported: {Pu: 24.948 kip}}
        - {name: Nearly, KLL: 4, levels: [{<<: *top, reported: {Pu: 39.1 kip}}]}
        - {name: Ample, KLL: 4, levels: [{<<: *top, reported: {Pu: 39.204 kip}}]}
        - {name: Short, KLL: 4, levels: [{<<: *top, reported: {Pu: 24.5 kip}}]}
        - {name: Floor, KLL: 4, levels: [{<<: *top, Lo: 20.5 psf}]}
    expect:
      column_takedowns/Reduced/Top/P_in_doubt: 14.4 kip
      column_takedowns/Reduced/Top/live.takedown_occupancy: incomplete
      column_takedowns/Nearly/Top/live.takedown_occupancy: incomplete
      column_takedowns/Ample/Top/live.takedown_occupancy: not-applicable
      column_takedowns/Short/Top/live.takedown_occupancy: not-applicable
      column_takedowns/Floor/Top/may_not_be_a_floor: false
  - name: Hunter College, where 3420 ft2 is five tributary areas
    # Floor by floor, 0.25 + 15 / √3420 = 0.506. The standard permits 0.25 + 15 / √(3 × 2100 + 2700) = 0.408.
    scope: column_takedowns
    given: &hunter
      reduction: by-floor
      levels:
        - {name: 6, elevation: 78 ft, floors: 3, Lo: 100 psf, tributary_area: 525 ft2, influence_area: 2100 ft2}
        - &fifth {name: 5, elevation: 64 ft, Lo: 100 psf, tributary_area: 675 ft2, influence_area: 3420 ft2}
    expect: {6/live.given.influence_area: pass, 5/live.given.influence_area: unchecked}
  - name: On the top floor it would reduce too far  # 0.25 + 15 / √2700 = 0.539
    scope: column_takedowns
    given: {<<: *hunter, levels: [*fifth]}
    expect: {5/live.given.influence_area: fail}
  - name: Not where both stop at a half  # 0.25 + 15 / √(2 × 4 × 450)
    scope: column_takedowns
    given: {<<: *hunter, levels: [{<<: *fifth, floors: 2, tributary_area: 450 ft2, influence_area: 4000 ft2}]}
    expect: {5/live.given.influence_area: unchecked}
  - name: Summed areas at the lowest limit, for two floors  # 0.25 + 15 / √(2 × 4 × 1500) = 0.387, under 0.4
    scope: column_takedowns
    given:
      reduction: cumulative
      levels:
        - &wide {name: 5, elevation: 64 ft, floors: 2, Lo: 50 psf, tributary_area: 1500 ft2, influence_area: 7000 ft2}
    expect: {5/reduction_factor: 0.4, 5/within_standard_reduction: true}
  - name: One floor's limit is not the lowest, so its area still counts below it
    scope: column_takedowns
    given: {reduction: cumulative, levels: [{<<: *wide, floors: 1}]}
    expect: {5/reduction_factor: 0.5, 5/within_standard_reduction: false}
