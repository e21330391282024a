# The stability index of the story, from a first-order analysis under a lateral load.
format: 1
topic: concrete
standard: aci318
editions: aci318-05..aci318-19
scope: concrete_columns

inputs:
  story_drift<plane.tag>:
    title: First-order drift of the story <plane.words>, under the story shear
    description: It is the elastic drift with cracked sections, not multiplied by Cd.
    unit: in
    above: 0 in
  story_shear<plane.tag>: {title: Shear on the whole story <plane.words>, unit: kip, above: 0 kip}
  story_height: {title: "Length of the column, between the centres of its joints", unit: ft, above: 0 ft}

quantities:
  Q<plane.tag>:
    title: Stability index of the story <plane.words>
    description: Give it, or sum_Pu, story_height, story_drift<plane.tag> and story_shear<plane.tag>.
    may_give: true
    min: 0
    max: 10
    safe: higher
    cite:
      aci318-05: §10.11.4.2
      aci318-08..aci318-11: §10.10.5.2
      aci318-14..aci318-19: §6.6.4.4.1
    except:
      - {when: not given(story_drift<plane.tag>), needs: [Q<plane.tag>]}
    formula: sum_Pu * story_drift<plane.tag> / (story_shear<plane.tag> * story_height)

examples:
  - name: From the drift  # 4000 × 0.36 / (100 × 144) = 0.1
    given: &story {sum_Pu: 4000 kip, story_drift: 0.36 in, story_shear: 100 kip, story_height: 12 ft}
    expect: {Q: 0.1, delta_s: 1.1111, Q_across: {status: incomplete, missing: [Q_across]}}
  - name: About the other axis  # 4000 × 0.36 / (50 × 144)
    given: {<<: *story, story_drift_across: 0.36 in, story_shear_across: 50 kip}
    expect: {Q_across: 0.2}
  - {name: A given index that is too low, given: {<<: *story, Q: 0.08}, expect: {concrete.given.Q: fail}}
  - {name: Such a story is not braced, given: {<<: *story, sway: false}, expect: {concrete.braced_story: incomplete}}
