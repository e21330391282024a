# The story amplifier B2. A member that sways in both directions takes the larger.
format: 1
topic: steel
standard: aisc360
editions: aisc360-05..aisc360-22
scope: steel_members

inputs:
  P_story:
    title: Total vertical load on the story, leaning columns included
    description: Under the combination being checked; with forces by load type, the largest of any with lateral load.
    unit: kip
    min: 0 kip
  story_shear: {title: Story shear that causes the story drift, unit: kip, above: 0 kip}
  story_drift:
    title: First-order story drift under the story shear
    description: With the reduced stiffness if the design is by direct analysis.
    unit: in
    above: 0 in
  story_height: {title: Height of the story, unit: ft, above: 0 ft}
  RM:
    title: Reduction for the curvature of moment-frame columns
    description: 1.0 for a braced frame. From 2010, 1 less 0.15 times the share of the load on moment-frame columns.
    min: 0.85
    max: 1
    default: 0.85
    because: it is the least value, that of a moment frame

quantities:
  Pe_story:
    title: Elastic buckling load of the story
    unit: kip
    may_give: true
    above: 0 kip
    safe: lower
    formula: RM * story_shear * story_height / story_drift
    cite: {aisc360-05: Eq. C2-6b, aisc360-10..aisc360-22: Eq. A-8-7 @PYA}
    when_given:
      - {when: not given(RM), at_most: [Pe_story_braced]}
  B2:
    title: Amplifier B2 for sway
    description: Give it, or P_story with the story's shear, drift and height.
    may_give: true
    min: 1
    max: 10
    safe: higher
    rounding: 5 %
    except:
      - {when: not given(P_story), needs: [B2]}
      - {when: alpha * P_story >= Pe_story, incomplete: the story buckles under its vertical load}
    formula: 1 / (1 - alpha * P_story / Pe_story)
    cite: {aisc360-05: Eq. C2-3, aisc360-10..aisc360-22: Eq. A-8-6 @PYA}
    when_given:
      - {when: describes_story and not given(RM) and not given(Pe_story), at_least: [B2_braced]}
  describes_story:
    title: The case gives the story's load and its stiffness
    type: boolean
    cite: none
    formula: given(P_story) and (given(Pe_story) or given(story_shear) and given(story_drift) and given(story_height))

checks:
  steel.stability:
    title: The story is stable, within the range of the design method
    optional: true
    except:
      - {when: not (given(P_story) or given(B2)), not_applicable: the case gives neither P_story nor B2}
    cases:
      - when: describes_story and alpha * P_story >= Pe_story
        require: alpha * P_story / Pe_story < 1
        note: the vertical load over the story's buckling load
        cite: &story {aisc360-05: Eq. C2-3, aisc360-10..aisc360-22: Eq. A-8-6 @PYA}
      - when: not given(stability_method) and B2 > 1.5
        needs: [stability_method]
        because: B2 is over 1.5, which only the direct analysis method permits
        cite: &limit {aisc360-05: §C2.2, aisc360-10..aisc360-22: Appendix 7 @PYA}
      - when: not given(B2) and stability_method == "direct"
        require: alpha * P_story / Pe_story < 1
        note: the vertical load over the story's buckling load
        cite: *story
      - when: stability_method == "effective-length"
        require: B2 <= 1.5
        note: B2, which the effective length method limits
        cite: *limit
      - {not_applicable: the direct analysis method sets no limit on a given B2}

refuse:
  - when: given(B2) and has_combined_forces
    key: B2
    because: Pr, Tr, Mrx and Mry already include second-order effects, so B2 would not be applied
    remedy: give first-order forces (Pnt, Plt, Mntx, Mltx...), or leave B2 out

examples:
  - name: A moment frame by ASD
    # Pe = 0.85 × 100 × 100/0.85 = 10000; B2 = 1/(1 - 1.6 × 1250/Pe) = 1.25
    given: {story_shear: 100 kip, story_height: 100 in, story_drift: 0.85 in, P_story: 1250 kip, method: ASD}
    expect: {Pe_story: 10000 kip, B2: 1.25, steel.stability: {status: pass, ratio: 0.2}}
  - name: Exactly at the buckling load
    given: {story_shear: 100 kip, story_height: 100 in, story_drift: 0.85 in, P_story: 10000 kip}
    expect: {B2: {status: incomplete, reason: the story buckles}, steel.stability: fail}
  - name: The same by the effective length method and ASD
    given:
      {story_shear: 100 kip, story_height: 100 in, story_drift: 0.85 in, P_story: 6250 kip, method: ASD,
       stability_method: effective-length}
    expect: {steel.stability: fail}
  - name: The effective length method at its limit
    given: {B2: 1.5, stability_method: effective-length}
    expect: {steel.stability: {status: pass, ratio: 1}}
  - name: And past it
    # ratio = 1/(1 - 0.4)/1.5 = 1.111
    given:
      {story_shear: 100 kip, story_height: 100 in, story_drift: 0.85 in, P_story: 4000 kip,
       stability_method: effective-length}
    expect: {steel.stability: {status: fail, ratio: 1.111}}
  - name: Direct analysis has no such limit
    given: {B2: 1.8, stability_method: direct}
    expect: {steel.stability: not-applicable}
  - name: But the case must say that it is one
    given: {B2: 1.51}
    expect: {steel.stability: {status: incomplete, missing: [stability_method]}}
  - name: Up to the limit it need not
    given: {B2: 1.5}
    expect: {steel.stability: not-applicable}
  - name: A given B2 does not save a story that buckles
    given: {B2: 1.1, Pe_story: 1000 kip, P_story: 1200 kip}
    expect: {steel.stability: {status: fail, ratio: 1.2}}
  - name: No story is described
    given: {Pr: 1 kip, stability_method: effective-length}
    expect: {steel.stability: not-applicable}
  - name: B2 with second-order forces
    given: {Mrx: 10 kip-ft, B2: 1.1}
    refused: would not be applied
