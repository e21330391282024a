# Whether slenderness may be neglected. Where it may not, magnifier.yaml gives the second-order moments.
format: 1
topic: concrete
standard: aci318
editions: aci318-05..aci318-19
scope: concrete_columns

inputs:
  lu: {title: Unsupported length, description: It turns on the check of slenderness., unit: ft, above: 0 ft}
  sway:
    title: The column is not braced against sidesway
    type: boolean
    default: true
    because: it has the stricter limit
  lu_across:
    title: Unsupported length about the other axis
    unit: ft
    above: 0 ft
    default: lu
    because: &same the case gives one for both axes
  k_across:
    title: Effective length factor about the other axis
    min: 0.5
    max: 20
    default: k
    because: *same
  sway_across:
    title: The column is not braced against sidesway about the other axis
    type: boolean
    default: sway
    because: *same
  end_moment_ratio<plane.tag>:
    title: Smaller end moment over the larger <plane.words>, without sign
    description: >-
      The sign of M1/M2 was reversed in ACI 318-14, so curvature<plane.tag> says which way it counts. Give the least
      favourable ratio of any combination, with the story's sway.
    min: 0
    max: 1
    unused:
      - when: sway<plane.tag> and not needs_magnifying<plane.tag>
        because: "the limit for a column that can sway is always 22; if it is braced, say sway<plane.tag>: false"
  curvature<plane.tag>:
    title: How the end moments bend the column <plane.words>
    choices: [single, double]
    default: '"single"'
    because: it has the stricter limit
    unused:
      - when: not given(end_moment_ratio<plane.tag>)
        because: it counts only together with end_moment_ratio<plane.tag>
  same_across:
    title: The end moments about the other axis are at least as favourable
    description: Without it or end_moment_ratio_across, the other axis is taken to have equal end moments.
    type: option
  magnified:
    title: The moments include second-order effects
    description: >-
      It speaks only for Mu, and not for the other axis. Writing false, with no beta_dns and no story, says that the
      design neglects slenderness.
    type: boolean
    default: false
    because: the moments are then magnified where the column is slender
  magnified_across:
    title: The moment about the other axis includes second-order effects, or they were checked separately
    type: option

quantities:
  k:
    title: Effective length factor
    may_give: true
    min: 0.5
    max: 20
    safe: higher
    cite:
      aci318-05: §10.12.1
      aci318-08..aci318-11: §10.10.6.3
      aci318-14..aci318-19: §6.6.4.4.3
    except:
      - {when: sway, needs: [k]}
    formula: 1
    when_given:
      - {when: not sway, accept: the k of a braced column may be found from the restraint of its ends}
  k_other_axis:
    title: Effective length factor about the other axis, for which k serves only if both sway or both are braced
    safe: higher
    cite: none
    cases:
      - {when: given(k_across) or sway_across == sway, formula: k_across}
      - {when: sway_across, needs: [k_across]}
      - {formula: 1}
  r<plane.tag>:
    title: Radius of gyration <plane.words>
    unit: in
    safe: lower
    cite: &radius
      aci318-05: §10.11.2
      aci318-08..aci318-11: §10.10.1.2 @MEN
      aci318-14: §6.2.5.1 @NSCP
      aci318-19: §6.2.5.2 @CTR
    formula: 0.25 * diameter if given(diameter) else 0.30 * <plane.depth>
  slenderness_in_plane:
    title: Slenderness in the direction of bending
    safe: higher
    cite: *radius
    formula: k * lu / r
  slenderness_other_axis:
    title: Slenderness about the other axis
    safe: higher
    cite: *radius
    cases:
      - when: given(k_across) or given(lu_across) or given(sway_across) or known(slenderness_in_plane)
        formula: k_other_axis * lu_across / r_across
      - {formula: k * lu / r_across}  # so that the inputs which it lacks are named once
  slenderness_across:
    title: Slenderness across the width
    safe: higher
    cite: *radius
    except:
      - {when: given(diameter), not_applicable: the column is circular}
    formula: slenderness_other_axis
  slenderness:
    title: Slenderness
    safe: higher
    cite: *radius
    greatest_of: [slenderness_in_plane, slenderness_across]
  end_ratio:
    title: Smaller end moment over the larger, positive in single curvature
    safe: higher
    cite: none
    cases:
      - {when: not given(end_moment_ratio), formula: 1}  # equal moments in single curvature, the worst case
      - {formula: end_moment_ratio if curvature == "single" else -end_moment_ratio}
  end_ratio_across:
    title: The same about the other axis
    safe: higher
    cite: none
    cases:
      - {when: not given(end_moment_ratio_across), formula: end_ratio if same_across else 1}
      - {formula: end_moment_ratio_across if curvature_across == "single" else -end_moment_ratio_across}
  slenderness_limit_for:
    title: Slenderness up to which its effects may be neglected
    args: {sways: boolean, ends: number}
    cite: &braced
      aci318-05: §10.12.2
      aci318-08..aci318-11: §10.10.1 @MEN
      aci318-14: §6.2.5 @NSCP
      aci318-19: §6.2.5.1 @CTR
    formula: 22 if sways else min(34 - 12 * ends, 40)
  slenderness_limit_<plane>:
    title: Slenderness <plane.words> up to which its effects may be neglected
    safe: lower
    cite: *braced
    cases:
      - when: sway<plane.tag>
        formula: slenderness_limit_for(true, 0)
        cite:
          aci318-05: §10.13.2
          aci318-08..aci318-11: §10.10.1 @MEN
          aci318-14: §6.2.5 @NSCP
          aci318-19: §6.2.5.1 @CTR
      - formula: slenderness_limit_for(false, end_ratio<plane.tag>)
  slenderness_limit:
    title: The limit for the more slender direction
    step: each direction has its own end moments
    safe: lower
    cases:
      - when: known(slenderness_across) and known(slenderness_in_plane) and slenderness_across > slenderness_in_plane
        formula: slenderness_limit_across
        cite_from: slenderness_limit_across
      - {formula: slenderness_limit_in_plane, cite_from: slenderness_limit_in_plane}

checks:
  concrete.slenderness:
    title: Slenderness may be neglected
    cases:
      - {when: not asks_slenderness, not_applicable: the case gives no lu}
      - {when: magnified_stated, not_applicable: the moments include second-order effects}
      - when: not neglects_slenderness and (needs_magnifying or slenderness > slenderness_limit)
        not_applicable: the column is slender, so its moment is magnified
      - {require: slenderness <= slenderness_limit}
    notes:
      - when: slenderness > slenderness_limit
        note: "to have the moment magnified, give beta_dns or leave out magnified: false"
    cite_from: slenderness_limit

refuse:
  - when: given(k) and (given(sway) or describes_story) and sway and k < 1
    key: k
    because: a column that can sway has k of at least 1
    remedy: "correct k, or write sway: false"
  - when: given(k_across) and (given(sway) or given(sway_across)) and sway_across and k_across < 1
    key: k_across
    because: a column that can sway about the other axis has k_across of at least 1
    remedy: "correct k_across, or write sway_across: false"

examples:
  - name: A braced column with one end pinned  # the source finds r as √(I/A), which is 4 % less than 0.3 h
    source: StructurePoint, slender column in a non-sway frame (ACI 318-19), as the menegroth tests quote it
    tolerance: 1 %
    given: {b: 17 in, h: 17 in, r: 4.907 in, k: 0.959, lu: 120 in, sway: false, end_moment_ratio: 0}
    expect: {slenderness: 23.45, slenderness_limit: 34, concrete.slenderness: pass}
  - name: Exactly at the limit for sway  # 1.1 × 120 / 6
    given: {b: 24 in, h: 20 in, k: 1.1, lu: 120 in}
    expect: {slenderness: 22, needs_magnifying: false, concrete.slenderness: {status: pass, ratio: 1}}
  - name: A column that may sway needs k
    given: {b: 24 in, h: 20 in, lu: 120 in}
    expect: {concrete.slenderness: {status: incomplete, missing: [k]}}
  - name: Single curvature, in a circular column  # 120 / 5; 34 − 12 × 0.5
    given: {diameter: 20 in, lu: 120 in, sway: false, end_moment_ratio: 0.5}
    expect: {slenderness: 24, slenderness_limit: 28}
  - name: Double curvature, where the width governs  # 120 / 3.6
    given: &narrow {b: 12 in, h: 24 in, lu: 120 in, sway: false, end_moment_ratio: 0.25, curvature: double}
    expect: {slenderness: 33.333, slenderness_limit: 22, concrete.slenderness: not-applicable}
  - name: The same end moments about both axes  # 34 + 12 × 0.25
    given: {<<: *narrow, same_across: true}
    expect: {slenderness_limit: 37, concrete.slenderness: pass}
  - name: Never over 40
    given: {diameter: 20 in, sway: false, end_moment_ratio: 1, curvature: double}
    expect: {slenderness_limit: 40}
  - name: A slender column whose moment is not stated as magnified  # 144 / 4.8 = 30 > 22
    given: &slender
      {b: 16 in, h: 16 in, fc: 5 ksi, fy: 60 ksi, Pu: 400 kip, Mu: 100 kip-ft, lu: 12 ft, sway: false,
       layers: [{depth: 2.5 in, area: 4 in2}, {depth: 13.5 in, area: 4 in2}]}
    expect: {slenderness_limit: 22, concrete.slenderness: not-applicable, magnifies: true}
  - name: If it can sway, it cannot pass until its story is described
    given: &sways {<<: *slender, sway: true, k: 1.2, phiMn: 100 kip-ft}
    expect: {concrete.flexure: incomplete}
  - {name: It can fail even so, given: {<<: *sways, Mu: 101 kip-ft}, expect: {concrete.flexure: fail}}
  - name: The design is said to neglect it
    given: {<<: *slender, magnified: false}
    expect: {concrete.slenderness: {status: fail, ratio: 1.3636}}
  - name: Its moment is magnified
    given: {<<: *slender, magnified: true}
    expect: {concrete.slenderness: not-applicable, Mc: 100 kip-ft, concrete.flexure: pass}
  - name: Each axis may have its own length and end moments  # 0.8 × 60 / 3.6; 34 + 12 × 0.25
    given: {<<: *narrow, lu_across: 5 ft, k_across: 0.8, end_moment_ratio_across: 0.25, curvature_across: double}
    expect: {slenderness_across: 13.333, slenderness_limit_across: 37, slenderness: 16.667}
  - name: A square column reports the limit of the direction of bending  # 34 − 12 × 0.25
    given: {<<: *narrow, h: 12 in, end_moment_ratio_across: 0.25}
    expect: {slenderness_limit: 37, slenderness_limit_across: 31}
  - name: Both axes exactly at the limit  # 79.2 / 3.6
    given: {<<: *narrow, lu: 79.2 in}
    expect: {concrete.slenderness: {status: pass, ratio: 1}}
  - name: A column that sways one way only has a k of 1 the other way
    given: {sway: true, k: 2, sway_across: false}
    expect: {k_other_axis: 1}
  - name: The k of a braced direction does not serve one that sways
    given: {sway: false, k: 0.7, sway_across: true}
    expect: {k_other_axis: incomplete}
  - {name: Nor may it be under 1, given: {sway_across: true, k_across: 0.99}, refused: k_across of at least 1}
  - name: A magnified moment must be given
    given: {magnified: true}
    expect: {concrete.flexure: {status: incomplete, missing: [Mu]}}
  - name: A sway column with k under 1
    given: {sway: true, k: 0.99}
    refused: k of at least 1
  - name: A sway column with k of 1
    given: {sway: true, k: 1}
    expect: {slenderness_limit: 22}
  - name: A braced column may have k under 1
    given: {sway: false, k: 0.8, curvature: double}
    expect: {concrete.given.k: not-applicable, curvature: {unused: end_moment_ratio}}
  - name: End moments do not help a column that can sway
    given: {b: 24 in, h: 20 in, k: 1.1, lu: 120 in, end_moment_ratio: 0.5}
    expect: {end_moment_ratio: {unused: always 22}}
  - {name: But it may be 1, given: {sway_across: true, k_across: 1}, expect: {k_other_axis: 1}}
  - name: The other axis of a column whose depth is not given  # 1.5 × 120 / 6
    given: {b: 20 in, k: 1.5, lu: 120 in}
    expect: {slenderness_across: 30}
