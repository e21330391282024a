# A member's available moment about y, and its check for bending alone.
format: 1
topic: steel
standard: aisc360
editions: aisc360-05..aisc360-22
scope: steel_members

quantities:
  Mcy:
    title: Available moment about the minor axis
    unit: kip-ft
    may_give: true
    min: 0 kip-ft
    safe: lower
    except:
      - {when: not given(shape) and not given(Fy), needs: [Mcy]}
    formula: 0.90 * Mny if method == "LRFD" else Mny / 1.67
    cite_from: Mny
    when_given:
      - {when: Mcy_standing == "plausible", accept: the case lacks what it would be worked out from}
      - when: Mcy_standing == "unsupported"
        incomplete: the given Mcy is more than the shape has at 50 ksi; give Fy
      - {when: Mcy_standing == "impossible", at_most: [Mcy_ceiling]}

checks:
  steel.flexure:
    title: Bending alone, about one axis
    description: With an axial force, or about both axes, steel.h1 takes its place.
    unit: kip-ft
    except:
      - {when: P_required > 0 or T_required > 0, not_applicable: steel.h1 covers bending with an axial force}
      - when: given(Lb_negative) or (by_load_type and moment_reverses)
        not_applicable: steel.h1 covers a moment that reverses
    cases:
      - {when: Mx_required > 0 and My_required > 0, not_applicable: steel.h1 covers bending about both axes}
      - {when: stem_decides, needs: [stem], because: it fails with its stem in compression}
      - when: Mx_required > 0
        require: Mx_required <= Mcx
        cite_from: Mcx
        cite: {aisc360-05..aisc360-22: §F1}
      - when: My_required > 0
        require: My_required <= Mcy
        cite_from: Mcy
        cite: {aisc360-05..aisc360-22: §F1}
      - {not_applicable: the member has no moment (Mrx or Mry)}
    notes:
      - {when: gains_by_unshown_Cb and Mx_required <= Mcx, note: "with the given Cb, which no moments confirm"}

examples:
  - name: A missing unbraced length
    given: {shape: W18X50, Fy: 50 ksi, Mrx: 0.01 kip-ft}
    expect: {steel.flexure: {status: incomplete, missing: [Lb]}}
  - name: Neither a shape nor a strength
    given: {Mry: 0.01 kip-ft}
    expect: {steel.flexure: {status: incomplete, missing: [Mcy]}, Mcx: {status: incomplete, missing: [Mcx]}}
  - name: With compression it is left to H1
    given: {Pr: 0.5 kip, Mrx: 1 kip-ft}
    expect: {steel.flexure: not-applicable}
  - name: And with tension
    given: {Tr: 0.5 kip, Mrx: 1 kip-ft}
    expect: {steel.flexure: not-applicable}
  - name: And about both axes
    given: {Mrx: 0.01 kip-ft, Mry: 0.01 kip-ft}
    expect: {steel.flexure: not-applicable}
  - name: No moment
    given: {Vr: 1 kip}
    expect: {steel.flexure: not-applicable}
  - name: A channel at its given strength
    given: {shape: C10X20, Mrx: 0.5 kip-ft, Mcx: 0.5 kip-ft}
    expect: {steel.flexure: {status: pass, ratio: 1, clause: §F1}}
  - name: A channel over it  # 0.5 / 0.4
    given: {shape: C10X20, Mrx: 0.5 kip-ft, Mcx: 0.4 kip-ft}
    expect: {steel.flexure: {status: fail, ratio: 1.25}}
  - name: A channel at its given strength, about y
    given: {shape: C10X20, Mry: 0.5 kip-ft, Mcy: 0.5 kip-ft}
    expect: {steel.flexure: {status: pass, ratio: 1, clause: §F1}}
  - name: A channel over it, about y  # 0.5 / 0.4
    given: {shape: C10X20, Mry: 0.5 kip-ft, Mcy: 0.4 kip-ft}
    expect: {steel.flexure: {status: fail, ratio: 1.25}}
