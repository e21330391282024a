# The sway of the story, which magnifies the moments at the ends of a slender column that is not braced. The story has
# one magnifier for all the combinations, so give the figures of the heaviest.
format: 1
topic: concrete
standard: aci318
editions: aci318-05..aci318-19
scope: concrete_columns

inputs:
  sum_Pc<plane.tag>:
    title: Sum of the critical loads of the columns that resist the story's sway <plane.words>
    unit: kip
    above: 0 kip
  k_braced<plane.tag>:
    title: Effective length factor <plane.words> of a column that can sway, with its ends held in place
    min: 0.5
    max: 1
    default: 1
    because: it is the largest value
  Mu_sway<plane.tag>:
    title: Part of the moment <plane.words> from the loads that make the story sway
    description: It is taken to add to the rest, whatever its sign.
    unit: kip-ft
    default: Mu<plane.tag>
    because: all of the moment is then magnified
  sum_Pu: {title: Factored vertical load on the whole story, unit: kip, above: 0 kip}
  gravity_sways:
    title: Gravity loads make the story sway, as they do a cantilever
    description: For moments by load type. If false, only those from wind and earthquake take the story's magnifier.
    type: boolean
    default: true
    because: all of the moment is then magnified

quantities:
  delta_s_by_Q<plane.tag>:
    title: Magnifier of the story <plane.words>, from its stability index
    safe: higher
    cite:
      aci318-05: §10.13.4.2
      aci318-08..aci318-11: §10.10.7.3
      aci318-14..aci318-19: §6.6.4.6.2 @SPSW
    except:
      - {when: not has_Q<plane.tag>, not_applicable: the case gives no Q<plane.tag>}
      - {when: delta_s_largest_by_Q * (1 - Q<plane.tag>) < 1, not_applicable: the magnifier would be over 1.5}
    formula: 1 / (1 - Q<plane.tag>)
  delta_s_by_loads<plane.tag>:
    title: Magnifier of the story <plane.words>, from its critical load
    safe: higher
    cite: &by_loads
      aci318-05: §10.13.4.3
      aci318-08..aci318-11: §10.10.7.4
      aci318-14..aci318-19: §6.6.4.6.2 @SPSW
    except:
      - {when: not given(sum_Pc<plane.tag>), not_applicable: the case gives no sum_Pc<plane.tag>}
      - {when: sum_Pu >= 0.75 * sum_Pc<plane.tag>, not_applicable: the story buckles}
    formula: 1 / (1 - sum_Pu / (0.75 * sum_Pc<plane.tag>))
  delta_s<plane.tag>:
    title: Magnifier for the sway of the story <plane.words>
    description: It may be given, as found by a second-order analysis.
    step: the stability index may not be used for a magnifier over 1.5
    may_give: true
    min: 1
    safe: higher
    alternatives: [delta_s_by_Q<plane.tag>, delta_s_by_loads<plane.tag>]
    cite: *by_loads
    except:
      - when: not given(sum_Pc<plane.tag>) and not has_Q<plane.tag>
        needs: [Q<plane.tag>]
        because: "the slender column may sway; or give sum_Pu and sum_Pc<plane.tag>, or say sway<plane.tag>: false"
      - when: not given(sum_Pc<plane.tag>) and not applies(delta_s_by_Q<plane.tag>)
        needs: [sum_Pu, sum_Pc<plane.tag>]
        because: the stability index may not be used for a magnifier over 1.5
    least_of: [delta_s_by_Q<plane.tag>, delta_s_by_loads<plane.tag>]
    when_given:
      - when: has_Q<plane.tag> and not given(sum_Pc<plane.tag>) and not applies(delta_s_by_Q<plane.tag>)
        at_least: [delta_s_largest_by_Q]
  delta_s_largest_by_Q:
    title: Largest magnifier that may be found from the stability index
    cite:
      aci318-05: §10.13.4.2
      aci318-08..aci318-11: §10.10.7.3
      aci318-14..aci318-19: §6.6.4.6.2
    formula: 1.5
  Q_braced:
    title: Largest stability index of a story that counts as braced
    cite:
      aci318-05: §10.11.4.2
      aci318-08..aci318-11: §10.10.5.2
      aci318-14..aci318-19: §6.6.4.3
    formula: 0.05

checks:
  concrete.story_stability<plane.tag>:
    title: The story does not buckle <plane.words>
    optional: true
    cases:
      - {when: given(sum_Pc<plane.tag>), require: sum_Pu / (0.75 * sum_Pc<plane.tag>) < 1}
      - when: not (is_found_slender<plane.tag> and story_sways<plane.tag>)
        not_applicable: the column is not found to be slender and unbraced
      - {require: 1 - 1 / delta_s<plane.tag> < 1}
    cite: *by_loads

examples:
  - name: By the stability index  # 1 / (1 − 0.2)
    given: &sways {b: 18 in, h: 18 in, lu: 20 ft, k: 1.5, Q: 0.2}
    expect: {delta_s: 1.25, k_between_ends: 1, concrete.story_stability: {status: pass, ratio: 0.2}}
  - {name: The largest index that serves, given: {Q: 0.333333333333}, expect: {delta_s: 1.5}}
  - name: A larger one calls for the critical load
    given: {<<: *sways, Q: 0.34}
    expect: {concrete.story_stability: {status: incomplete, missing: [sum_Pu, sum_Pc]}}
  - name: By the critical load  # 1 / (1 − 3000 / 7500)
    given: &loads {sum_Pu: 3000 kip, sum_Pc: 10000 kip}
    expect: {delta_s: 1.6667, concrete.story_stability: {status: pass, ratio: 0.4}}
  - {name: Either is permitted, given: {<<: *loads, Q: 0.2}, expect: {delta_s: 1.25}}
  - {name: So the smaller is taken, given: {<<: *loads, sum_Pu: 750 kip, Q: 0.2}, expect: {delta_s: 1.1111}}
  - name: The story buckles
    given: {<<: *loads, sum_Pu: 7500 kip}
    expect: {delta_s: not-applicable, concrete.story_stability: fail}
  - name: The same about the other axis
    given: {sum_Pu: 7500 kip, sum_Pc_across: 9000 kip}
    expect: {concrete.story_stability_across: fail, concrete.story_stability: not-applicable}
  - name: A stiffer story about that axis
    given: {sum_Pu: 7500 kip, sum_Pc_across: 90000 kip}
    expect: {concrete.story_stability_across: pass}
  - name: A slender column that may sway needs its story
    given: {b: 18 in, h: 18 in, lu: 20 ft, k: 1.5}
    expect: {concrete.story_stability: {status: incomplete, missing: [Q]}}
  - {name: A given magnifier under the index's, given: {Q: 0.2, delta_s: 1.1}, expect: {concrete.given.delta_s: fail}}
  - name: Or under 1.5 where the index gives more
    given: {Q: 0.5, delta_s: 1.45}
    expect: {delta_s_largest_by_Q: 1.5, concrete.given.delta_s: fail}
