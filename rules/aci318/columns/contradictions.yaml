# Not from the standard: inputs of a column that cannot both be true.
format: 1
topic: concrete
standard: aci318
editions: aci318-05..aci318-19
scope: concrete_columns

contradictions:
  concrete.stability<plane.tag>:
    title: A column with a magnified moment does not buckle <plane.words>
    when: <plane.magnified> and buckles_anyway<plane.tag>
    key: magnified<plane.tag>
    because: Pu reaches 0.75 Pc <plane.words>, where the magnified moment has no finite value
  concrete.stated_magnifier<plane.tag>:
    title: A moment that is stated as magnified <plane.words> can be within the limit of 1.4
    when: <plane.magnified> and not buckles_anyway<plane.tag> and exceeds_limit_anyway<plane.tag>
    key: magnified<plane.tag>
    because: the magnifier <plane.words> is over 1.4 for this length and load; waive this if an analysis shows less
  concrete.stated_least_moment<plane.tag>:
    title: A moment that is stated as magnified <plane.words> allows for the least moment
    when: >-
      <plane.magnified> and describes_section<plane.tag> and is_surely_slender<plane.tag>
      and not buckles_anyway<plane.tag> and abs(M_first<plane.tag>) < phiMn<plane.tag>
      and delta_floor<plane.tag>(P_with_Mu<plane.tag>) * M2_min<plane.tag> > phiMn<plane.tag>
    key: magnified<plane.tag>
    because: the least moment M2,min <plane.words>, magnified, is over the strength
  concrete.braced_story<plane.tag>:
    title: A braced column stands in a story that hardly sways <plane.words>
    when: >-
      not sway<plane.tag> and (has_Q<plane.tag> and Q<plane.tag> > Q_braced
      or given(delta_s<plane.tag>) and 1 - 1 / delta_s<plane.tag> > Q_braced)
    key: sway<plane.tag>
    because: the stability index of the story is over 0.05, so the column is not braced
  concrete.two_magnifiers<plane.tag>:
    title: The stability index and the critical load <plane.words> describe the same story
    # Both measure the load over that at which the story buckles. The critical load takes softer columns, so it gives
    # the larger share, commonly by two or three times. The rules take the kinder of the two, so it must be credible.
    when: >-
      sway<plane.tag> and has_Q<plane.tag> and given(sum_Pc<plane.tag>)
      and not Q<plane.tag> / 2 - 0.01 <= sum_Pu / (0.75 * sum_Pc<plane.tag>) <= 5 * Q<plane.tag> + 0.05
    key: sum_Pc<plane.tag>
    because: sum_Pu / (0.75 sum_Pc<plane.tag>) is far from Q<plane.tag>; correct one of them, or give only one
  concrete.story_height:
    title: The column is no longer than its story is high
    when: given(story_height) and given(lu) and min(lu, lu_across) > 1.01 * story_height
    key: story_height
    because: the unsupported length about both axes is more than story_height; correct one of them
  concrete.story_load:
    title: The story carries at least this column's load
    when: given(sum_Pu) and sum_Pu < Pu
    key: sum_Pu
    because: sum_Pu is less than the factored load on this column alone
  concrete.lightweight:
    title: The factor for lightweight concrete suits its weight
    when: given(wc) and wc < 135 pcf and lambda_used > max(0.85, 0.0075 * wc / 1 pcf)
    key: lambda_c
    because: concrete as light as wc has a lower factor
  concrete.layers_and_bars:
    title: The layers hold the bars that the case counts
    when: given(layers) and abs(Ast - bar_total * bar_area) > 0.02 * Ast
    key: bar_size
    because: so many bars of this size do not have the area of the layers
  concrete.layers_and_cover:
    title: The layers lie inside the cover
    when: >-
      given(layers) and overall_depth - max(dt_in(1), dt_in(-1))
      < 0.95 * (bar_inset if known(bar_inset) else (cover if given(cover) else 0.375 in) + 0.625 in)
    key: layers
    because: a layer is closer to a face than the cover, the ties and half a bar allow
  concrete.legs_and_bars<plane.tag>:
    title: Each leg of the ties along a face of <plane.face> holds a bar
    when: given(tie_legs<plane.tag>) and not is_ring and tie_legs<plane.tag> > tie_legs_ceiling<plane.tag>
    key: tie_legs<plane.tag>
    because: the bars along the face cannot hold so many legs
  concrete.bars_for_steel:
    title: The bars can make up the longitudinal steel
    when: given(bars) and (Ast > bars * 4 in2 or (given(layers) and bars < count(layers)))
    key: bars
    because: there are more layers than bars, or more steel than so many No. 18 bars have

examples:
  - name: A thin column bent about its weak axis  # 0.75 × π² × 0.4 × 3605 × 2500 / 240² = 463.3 kip
    given: &thin
      {b: 30 in, h: 10 in, fc: 4 ksi, Pu: 465 kip, lu: 20 ft, sway: false, magnified: true,
       layers: [{depth: 2.5 in, area: 2.37 in2}, {depth: 7.5 in, area: 2.37 in2}]}
    expect: {Pc_ceiling: 617.71 kip, concrete.stability: incomplete}
  - {name: Under less load, given: {<<: *thin, Pu: 462 kip}, expect: {concrete.stability: not-applicable}}
  - {name: Exactly at it, given: {<<: *thin, Pc_ceiling: 620 kip}, expect: {concrete.stability: incomplete}}
  - {name: The story's sway is not its own, given: {<<: *thin, sway: true, k: 2}, expect: {Pc_ceiling: 617.71 kip}}
  - name: Not said to be magnified
    given: {<<: *thin, magnified: false}
    expect: {concrete.stability: not-applicable}
  - name: Heavy bars in a circle  # π² × (0.2 × 3605 × 7854 + 29000 × 16 × 7²) / 192²
    given:
      {diameter: 20 in, fc: 4 ksi, lu: 20 ft, sway: false, k: 0.8, bars: 4,
       layers: [{depth: 3 in, area: 8 in2}, {depth: 17 in, area: 8 in2}]}
    expect: {Pc_ceiling: 7603.2 kip, concrete.bars_for_steel: not-applicable}
  - {name: Too much steel for four bars, given: {Ast: 16.2 in2, bars: 4}, expect: {concrete.bars_for_steel: incomplete}}
  - name: Fewer bars than layers
    given: &two_layers {bars: 1, layers: [{depth: 3 in, area: 1 in2}, {depth: 17 in, area: 1 in2}]}
    expect: {concrete.bars_for_steel: incomplete}
  - {name: One in each, given: {<<: *two_layers, bars: 2}, expect: {concrete.bars_for_steel: not-applicable}}
  - name: The other axis cannot have been checked if it buckles  # 0.75 × 617.71 kip
    given: {b: 10 in, h: 30 in, fc: 4 ksi, Ast: 4 in2, Pu: 465 kip, lu: 20 ft, sway: false, magnified_across: true}
    expect: {concrete.stability_across: incomplete}
  - name: A stated moment cannot be within the limit  # 1 / (1 − 140 / 463.3) = 1.43
    editions: aci318-08..aci318-19
    given: &equal {<<: *thin, fy: 60 ksi, Pu: 140 kip, Mu: 20 kip-ft, end_moment_ratio: 1, curvature: single}
    expect: {concrete.stated_magnifier: incomplete, concrete.stated_least_moment: not-applicable}
  - name: It is less than the least moment, magnified  # 140 × 0.9 / 12 / (1 − 140 / 420) = 15.75
    given: &least {<<: *equal, Pc_ceiling: 560 kip, Mu: 5 kip-ft, phiMn: 15.7 kip-ft}
    expect: {concrete.stated_least_moment: incomplete}
  - name: The column carries that
    given: {<<: *least, phiMn: 15.75 kip-ft}
    expect: {concrete.stated_least_moment: not-applicable}
  - name: A story that just counts as braced
    given: {sway: false, Q: 0.05}
    expect: {concrete.braced_story: not-applicable}
  - {name: One that does not, given: {sway: false, Q: 0.051}, expect: {concrete.braced_story: incomplete}}
  - name: The same by its magnifier  # 1 / 0.95 = 1.0526
    given: {sway: false, delta_s: 1.053, delta_s_across: 1.052}
    expect: {concrete.braced_story: incomplete, concrete.braced_story_across: not-applicable}
  - {name: A story of one column, given: {Pu: 100 kip, sum_Pu: 100 kip}, expect: {concrete.story_load: not-applicable}}
  - {name: A story with less load, given: {Pu: 100 kip, sum_Pu: 99 kip}, expect: {concrete.story_load: incomplete}}
  - name: Sand-lightweight concrete
    given: {wc: 100 pcf, lambda_c: 0.85}
    expect: {concrete.lightweight: not-applicable}
  - {name: A higher factor, given: {wc: 100 pcf, lambda_c: 0.86}, expect: {concrete.lightweight: incomplete}}
  - {name: The factor by weight, given: {wc: 120 pcf, lambda_c: 0.9}, expect: {concrete.lightweight: not-applicable}}
  - {name: Over it, given: {wc: 120 pcf, lambda_c: 0.91}, expect: {concrete.lightweight: incomplete}}
  - name: Layers that hold the bars within rounding  # 4 × 1.27 = 5.08; 1.5 + 0.375 + 0.635 = 2.51
    given: &drawn
      {h: 20 in, bars: 4, bar_size: 10, tie_size: 3, cover: 1.5 in,
       layers: [{depth: 2.4 in, area: 2.5 in2}, {depth: 17.5 in, area: 2.5 in2}]}
    expect: {concrete.layers_and_bars: not-applicable, concrete.layers_and_cover: not-applicable}
  - name: Layers with less steel, and one closer to a face
    given: {<<: *drawn, layers: [{depth: 2.5 in, area: 2.5 in2}, {depth: 17.63 in, area: 2.478 in2}]}
    expect: {concrete.layers_and_bars: incomplete, concrete.layers_and_cover: incomplete}
  - name: No bar lies this close to a face  # 0.95 × (0.375 + 0.625)
    given: {h: 20 in, layers: [{depth: 0.94 in, area: 2 in2}, {depth: 17 in, area: 2 in2}]}
    expect: {concrete.layers_and_cover: incomplete}
  - name: One may lie this close
    given: {h: 20 in, layers: [{depth: 0.95 in, area: 2 in2}, {depth: 17 in, area: 2 in2}]}
    expect: {concrete.layers_and_cover: not-applicable}
  - name: Three bars hold four legs, but not five
    given: {bars_along_b: 3, bars_along_h: 3, tie_legs: 4, tie_legs_across: 5}
    expect: {concrete.legs_and_bars: not-applicable, concrete.legs_and_bars_across: incomplete}
  - name: A critical load that agrees with the index  # 0.2 / 2 − 0.01 = 0.09 = 675 / 7500
    given: &both {Q: 0.2, sum_Pu: 676 kip, sum_Pc: 10000 kip}
    expect: {concrete.two_magnifiers: not-applicable}
  - {name: A far stiffer story, given: {<<: *both, sum_Pu: 674 kip}, expect: {concrete.two_magnifiers: incomplete}}
  - name: A softer one  # 5 × 0.05 + 0.05 = 0.3 = 2250 / 7500
    given: {<<: *both, Q: 0.05, sum_Pu: 2249 kip}
    expect: {concrete.two_magnifiers: not-applicable}
  - name: A far softer one
    given: {<<: *both, Q: 0.05, sum_Pu: 2251 kip}
    expect: {concrete.two_magnifiers: incomplete}
  - name: Walls brace the story, whatever its columns could carry
    given: {<<: *both, Q: 0.01, sum_Pu: 5000 kip, sway: false}
    expect: {concrete.two_magnifiers: not-applicable}
  - name: A column that is taller than its story
    given: {story_height: 10 ft, lu: 10.11 ft}
    expect: {concrete.story_height: incomplete}
  - name: One that passes a floor about one axis
    given: {story_height: 10 ft, lu: 20 ft, lu_across: 10.09 ft}
    expect: {concrete.story_height: not-applicable}
