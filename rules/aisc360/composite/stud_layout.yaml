# Where the studs may stand, and how thick they may be.
format: 1
topic: composite
standard: aisc360
editions: aisc360-05..aisc360-22
scope: composite_beams

quantities:
  stud_spacing: {title: Spacing of rows of studs, unit: in, cite: none, formula: "ratio(span * studs_per_rib, studs)"}
  stud_spacing_limit:
    title: Largest spacing of studs
    unit: in
    safe: lower
    cite: &detailing
      aisc360-05: §I3.2d
      aisc360-10..aisc360-22: §I8.2d @CHI22
    formula: min(8 * slab, 36 in)
  ribs_cross:
    title: The ribs of a deck cross the beam
    type: boolean
    cite: none
    formula: given(deck_direction) and deck_direction == "perpendicular" and rib > 0
  stud_room:
    title: Most studs that fit, in rows of the stated size
    step: only whole rows fit
    description: Where the ribs cross the beam, one row to a rib and four diameters apart; otherwise six apart.
    safe: lower
    cases:
      - when: ribs_cross and given(stud_diameter) and rib_spacing < 4 * stud_diameter
        formula: studs_per_rib * (floor(span / (4 * stud_diameter)) + 1)
        cite: *detailing
      - when: ribs_cross
        formula: studs_per_rib * (floor(span / rib_spacing) + 1)
        cite_from: Rg
      - formula: studs_per_rib * (floor(span / (6 * stud_diameter)) + 1)
        cite: *detailing
  rib_width_for:
    title: Least width of a rib along the beam, for a row of studs of this diameter
    args: {diameter: in}
    unit: in
    cite: &rib_width
      aisc360-05..aisc360-22: §I3.2c @CHI22
    formula: 2 in + 4 * diameter * (studs_per_rib - 1)

checks:
  composite.stud_spacing:
    title: The studs are close enough together
    unit: in
    except:
      - {when: not given(studs), not_applicable: the case gives no studs}
    require: stud_spacing <= stud_spacing_limit
    cite_from: stud_spacing_limit
  composite.stud_diameter:
    title: The studs are no thicker than a slab on deck allows
    unit: in
    except:
      - {when: not given(stud_diameter), not_applicable: the case gives no stud_diameter}
      - {when: rib == 0, not_applicable: the slab is solid}
    require: stud_diameter <= 0.75 in
    cite:
      aisc360-05..aisc360-10: §I3.2c
      aisc360-16..aisc360-22: §I8.1 @CHI22
  composite.stud_room:
    title: The studs fit on the beam in rows of the stated size
    description: More studs to a rib than stated would each be weaker.
    except:
      - {when: not given(studs), not_applicable: the case gives no studs}
      - when: ribs_cross and not given(rib_spacing) and studs <= studs_per_rib * (floor(span / 12 in) + 1)
        not_applicable: the case gives no rib_spacing, and the studs fit ribs 12 in apart
      - {when: not ribs_cross and not given(stud_diameter), not_applicable: the case gives no stud_diameter}
      - when: not given(deck_direction) and (not given(rib) or rib > 0) and studs <= stud_room
        not_applicable: the case gives no deck_direction
    require: studs <= stud_room
    cite_from: stud_room
  composite.rib_width:
    title: The rib along the beam is wide enough for its row of studs
    unit: in
    cases:
      - {when: not ribs_run_along, not_applicable: there is no rib of 1.5 in or more along the beam}
      - when: not (given(rib_width) and given(studs_per_rib))
        not_applicable: the case does not give both rib_width and studs_per_rib
      - when: not given(stud_diameter) and rib_width >= rib_width_for(0.75 in)
        require: rib_width >= rib_width_for(0.75 in)
        note: for the thickest studs that a deck allows
      - {require: rib_width >= rib_width_for(stud_diameter)}
    cite: *rib_width
  composite.stud_height:
    title: The slab is deep enough for studs four diameters long
    description: Over a deck they also need 1/2 in of cover.
    optional: true
    unit: in
    except:
      - when: not (given(stud_diameter) and given(slab) and given(rib))
        not_applicable: it takes stud_diameter, slab and rib
    require: slab >= 4 * stud_diameter + (0.5 in if rib > 0 else 0)
    cite:
      aisc360-05: §I3.2
      aisc360-10..aisc360-22: §I8.2
  composite.stud_row_width:
    title: The flange is wide enough for a row of studs four diameters apart
    description: Advisory, since studs that are staggered need less.
    advisory: true
    optional: true
    unit: in
    except:
      - when: not (given(stud_diameter) and given(studs_per_rib) and given(shape)) or studs_per_rib == 1
        not_applicable: it takes a shape, a stud_diameter and more than one stud to a row (studs_per_rib)
    require: stud_diameter * (4 * studs_per_rib - 3) <= bf
    cite: *detailing
  composite.stud_flange:
    title: The flange is thick enough for studs that stand off the web
    description: Advisory, since the limit does not hold for studs that stand over the web.
    advisory: true
    optional: true
    unit: in
    except:
      - when: not (given(stud_diameter) and given(studs_per_rib) and given(shape)) or studs_per_rib == 1
        not_applicable: it takes a shape, a stud_diameter and more than one stud to a row (studs_per_rib)
    require: stud_diameter <= 2.5 * tf
    cite:
      aisc360-05: §I3.2d
      aisc360-10..aisc360-22: §I8.1 @CHI22

examples:
  - name: A stud in every rib  # 45 spaces, so 46 ribs
    given: &beam {span: 45 ft, rib: 3 in, deck_direction: perpendicular, studs: 46, studs_per_rib: 1}
    expect: {composite.stud_room: not-applicable}
  - name: One more needs the spacing of the ribs
    given: {<<: *beam, studs: 47}
    expect: {composite.stud_room: {status: incomplete, missing: [rib_spacing]}}
  - name: Two to a rib fit
    given: {<<: *beam, studs: 92, studs_per_rib: 2}
    expect: {composite.stud_room: not-applicable}
  - name: Exactly as many as the ribs hold  # 2 × (540 / 6 + 1)
    given: {<<: *beam, studs: 182, studs_per_rib: 2, rib_spacing: 6 in, rib: 0.5 in}
    expect: {composite.stud_room: {status: pass, ratio: 1}}
  - name: More studs than ribs  # 60 / 46
    given: {<<: *beam, studs: 60, rib_spacing: 12 in}
    expect: {composite.stud_room: {status: fail, ratio: 1.3043}}
  - name: Too close on a girder  # 2 × (360 / 4.5 + 1) = 162
    given: {span: 30 ft, rib: 3 in, deck_direction: parallel, studs: 170, studs_per_rib: 2, stud_diameter: 0.75 in}
    expect: {composite.stud_room: {status: fail, ratio: 1.0494}}
  - name: A solid slab, with studs of no stated size
    given: {<<: *beam, rib: 0 in, studs: 100}
    expect: {ribs_cross: false, composite.stud_room: not-applicable}
  - name: No studs
    given: {span: 30 ft, stud_diameter: 0.75 in, shape: W12X14}
    expect: {composite.stud_room: not-applicable, composite.stud_flange: not-applicable}
  - name: Pairs of studs on a thin flange  # 0.75 / (2.5 × 0.225)
    given: {shape: W12X14, stud_diameter: 0.75 in, studs_per_rib: 2}
    expect: {composite.stud_flange: {status: warn, ratio: 1.3333}}
  - name: On a flange exactly thick enough
    given: {shape: W12X14, tf: 0.3 in, stud_diameter: 0.75 in, studs_per_rib: 2}
    expect: {composite.stud_flange: {status: pass, ratio: 1}}
  - name: Single studs stand over the web
    given: {shape: W12X14, stud_diameter: 0.75 in, studs_per_rib: 1}
    expect: {composite.stud_flange: not-applicable}
  - name: No flange is described
    given: {stud_diameter: 0.75 in, studs_per_rib: 2}
    expect: {composite.stud_flange: not-applicable}
  - name: No diameter is given
    given: {shape: W12X14, studs_per_rib: 2}
    expect: {composite.stud_flange: not-applicable}
  - name: Three studs across a narrow rib  # 2 + 2 × 4 × 0.75 = 8; 8 / 2.25
    given: &along {rib: 1.5 in, deck_direction: parallel, rib_width: 2.25 in, studs_per_rib: 3}
    expect: {composite.rib_width: {status: incomplete, missing: [stud_diameter]}}
  - name: With their diameter
    given: {<<: *along, stud_diameter: 0.75 in}
    expect: {composite.rib_width: {status: fail, ratio: 3.5556}}
  - name: Thinner studs in a rib exactly wide enough  # 2 + 2 × 4 × 0.5
    given: {<<: *along, rib_width: 6 in, stud_diameter: 0.5 in}
    expect: {composite.rib_width: {status: pass, ratio: 1}}
  - name: Exactly wide enough for any stud
    given: {<<: *along, rib_width: 8 in}
    expect: {composite.rib_width: {status: pass, ratio: 1}}
  - {name: Wider, given: {<<: *along, rib_width: 10 in}, expect: {composite.rib_width: {status: pass, ratio: 0.8}}}
  - {name: Not quite, given: {<<: *along, rib_width: 7.9 in}, expect: {composite.rib_width: incomplete}}
  - {name: A shallower deck, given: {<<: *along, rib: 1.49 in}, expect: {composite.rib_width: not-applicable}}
  - name: Ribs across the beam
    given: {<<: *along, deck_direction: perpendicular}
    expect: {composite.rib_width: not-applicable}
  - name: No row of studs is described
    given: {rib: 3 in, deck_direction: parallel, rib_width: 6 in}
    expect: {composite.rib_width: not-applicable}
  - name: Studs that fit only if the ribs run along the beam  # 360 / 4.5 + 1 = 81
    given: &unknown {span: 30 ft, rib: 0.5 in, studs: 81, studs_per_rib: 1, stud_diameter: 0.75 in}
    expect: {stud_room: 81, composite.stud_room: not-applicable}
  - {name: One more fits neither way, given: {<<: *unknown, studs: 82}, expect: {composite.stud_room: fail}}
  - {name: A solid slab has no direction, given: {<<: *unknown, rib: 0 in}, expect: {composite.stud_room: pass}}
  - name: Ribs closer than four diameters do not each hold a stud  # 360 / 3 + 1
    given: &close
      {span: 30 ft, rib: 3 in, deck_direction: perpendicular, rib_spacing: 2.9 in, studs_per_rib: 1,
       stud_diameter: 0.75 in}
    expect: {stud_room: 121}
  - {name: A little wider apart, given: {<<: *close, rib_spacing: 3.1 in}, expect: {stud_room: 117}}
  - name: A solid slab as deep as the shortest stud
    given: {slab: 3 in, rib: 0 in, stud_diameter: 0.75 in}
    expect: {composite.stud_height: {status: pass, ratio: 1}}
  - name: Over a deck the stud needs cover  # 3.5 / 3.4
    given: {slab: 3.4 in, rib: 0.5 in, stud_diameter: 0.75 in}
    expect: {composite.stud_height: {status: fail, ratio: 1.0294}}
  - name: Three studs across a narrow flange  # 0.75 × 9 / 5.5
    given: &row {shape: W16X26, studs_per_rib: 3, stud_diameter: 0.75 in}
    expect: {composite.stud_row_width: {status: warn, ratio: 1.2273}}
  - {name: A flange just wide enough, given: {<<: *row, bf: 6.75 in}, expect: {composite.stud_row_width: pass}}
  - {name: Single studs, given: {<<: *row, studs_per_rib: 1}, expect: {composite.stud_row_width: not-applicable}}
