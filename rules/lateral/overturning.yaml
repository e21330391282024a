# Overturning of the whole building against its dead load, under the combination with the least dead load.
format: 1
topic: lateral
standard: asce7
editions: asce7-98..asce7-22
scope: lateral.overturning

sections:
  lateral.overturning: {title: "Overturning, each under one load", list: true, optional: true}

inputs:
  load: {title: Kind of load, choices: [wind, seismic]}
  direction: {title: Name of the wind or seismic direction that the moment comes from, type: text}
  method:
    title: Design method
    choices: [LRFD, ASD]
    default: '"LRFD"'
    because: strength design is used unless the case asks for ASD
  dead_load:
    title: Dead load that resists overturning
    description: The seismic weight is not assumed, since it may include partitions, storage and snow.
    unit: kip
    min: 0 kip
  length: {title: Plan dimension along the load, unit: ft, above: 0 ft}
  dead_load_centred:
    title: The dead load is centred on the length
    description: Where it is not, give arm.
    type: boolean
    default: true
    because: the item gives no arm, which is shorter if the weight is off centre
  weight_below_base:
    title: Part of the dead load that the levels do not weigh, such as the foundation
    unit: kip
    min: 0 kip
    default: 0 kip
    because: the item lists none
  foundation_reduction:
    title: A seismic moment is reduced by a quarter at the foundation
    description: For the equivalent lateral force procedure. Not for an inverted pendulum or cantilever columns.
    type: option
    unused:
      - {when: load == "wind", because: "it is for an earthquake, and the load is wind"}
      - {when: on_cantilever_columns, because: it is not permitted for cantilever columns}

quantities:
  arm:
    title: Distance from the centre of the dead load to the nearer edge
    description: Half the length unless given.
    unit: ft
    may_give: true
    min: 0 ft
    safe: lower
    cite: none
    except:
      - {when: not dead_load_centred, needs: [arm]}
    formula: length / 2
    when_given:
      - at_most: [half_length]
  half_length: {title: Half the length, unit: ft, cite: none, formula: length / 2}
  M_wind:
    title: Moment of the horizontal wind forces
    unit: kip-ft
    may_give: true
    min: 0 kip-ft
    meaning_changes: [asce7-10]
    safe: higher
    cite: none
    when_given: &moment_given
      - when: not given(direction) and directions_listed == 1 and M < M_least
        unchecked: it is less than that of the case's one direction; name that direction, or add its own
      - at_least: [M_least]
    cases:
      - {when: load != "wind", not_applicable: the load is not wind}
      - {when: not given(direction), needs: [M_wind]}
      - {formula: "max(wind.directions, M, where=name == this.direction)"}
  M_uplift:
    title: Moment of the wind's uplift on the roof
    description: >-
      It comes from the named direction. A given M_wind includes it: all of it where no direction is named, and
      otherwise as much as M_wind is over that direction's moment.
    unit: kip-ft
    may_give: true
    min: 0 kip-ft
    meaning_changes: [asce7-10]
    safe: higher
    cite: none
    cases:
      - {when: load != "wind", not_applicable: the load is not wind}
      - {when: given(M_wind) and not (given(direction) and known(M_least)), formula: 0 kip-ft}
      - {when: not given(direction), needs: [M_wind]}
      - formula: max(max(wind.directions, M_uplift, where=name == this.direction) - M_surplus, 0 kip-ft)
  M_seismic:
    title: Moment of the seismic forces, before the redundancy factor and any reduction
    unit: kip-ft
    may_give: true
    min: 0 kip-ft
    safe: higher
    cite: none
    when_given: *moment_given
    cases:
      - {when: load != "seismic", not_applicable: the load is not seismic}
      - {when: not given(direction), needs: [M_seismic]}
      - {formula: "max(seismic.directions, M, where=name == this.direction)"}
  M:
    title: Overturning moment of the horizontal forces, unfactored
    unit: kip-ft
    safe: larger_magnitude
    signless: true
    cite: none
    formula: first(M_wind, M_seismic)
  SDS:
    title: SDS for the vertical seismic term
    description: Taken from the seismic section unless it is given here.
    may_give: true
    min: 0
    max: 4
    remapped: [asce7-05-s1, asce7-10, asce7-16, asce7-22]
    safe: higher
    cite: none
    cases:
      - {when: load != "seismic", not_applicable: the load is not seismic}
      - {when: not given(building.seismic), needs: [SDS]}
      - {formula: seismic.SDS_for_Ev}
    alternatives: [seismic.SDS]
    when_given:
      - when: SDS == 0 and (seismic.shows_category_A or seismic.Ev_may_be_left_out)
        accept: the vertical seismic term may be left out
      - when: SDS == 0 and (upward_Ev_waived or foundation_reduction)
        accept: the vertical seismic term may be left out at the soil
  Ev_factor:
    title: Vertical seismic term as a share of the dead load
    safe: higher
    rounding: 5 %
    step: category A has no vertical term
    cases:
      - {when: load != "seismic", not_applicable: the load is not seismic, cite: none}
      - {when: upward_Ev_waived, formula: 0, cite_from: upward_Ev_waived}
      - when: given(building.seismic) and seismic.shows_category_A and not (given(SDS) and SDS >= 0.167)
        formula: 0
        cite: {asce7-98..asce7-02: §9.5, asce7-05-s1..asce7-22: §11.7}
      - {formula: 0.2 * SDS, cite: {asce7-98..asce7-02: §9.5.2.7, asce7-05-s1..asce7-22: §12.4.2.2}}
  foundation_factor:
    title: Share of the seismic moment that is taken at the foundation
    rounding: 0 %
    except:
      - {when: load != "seismic", not_applicable: the load is not seismic}
    formula: 0.75 if foundation_reduction and not on_cantilever_columns else 1.0
    cite:
      asce7-98: §9.5.3.6
      asce7-02: §9.5.5.6
      asce7-05-s1..asce7-22: §12.13.4
  dead_factor:
    title: Factor on the dead load, less any vertical seismic term
    safe: lower
    rounding: 5 %
    formula: (0.9 if method == "LRFD" else 0.6) - first(load_factor * Ev_factor, 0)
    cite_from: load_factor
  M_factored:
    title: Factored overturning moment
    unit: kip-ft
    safe: larger_magnitude
    signless: true
    rounding: 5 %
    cases:
      - {when: load == "wind", formula: load_factor * (M + M_uplift)}
      - {formula: load_factor * rho * foundation_factor * M}
    cite_from: load_factor
  M_resisting:
    {title: "Moment of the dead load, unfactored", unit: kip-ft, safe: lower, cite: none, formula: dead_load * arm}
  M_resisting_factored:
    title: Factored moment of the dead load
    unit: kip-ft
    safe: lower
    rounding: 5 %
    formula: dead_factor * M_resisting
    cite_from: load_factor
  safety_factor:
    title: Unfactored moment of the dead load over that of the horizontal forces
    safe: lower
    cite: none
    formula: ratio(M_resisting, M)

checks:
  lateral.overturning:
    title: The factored dead load resists the factored overturning moment
    principal: true
    unit: kip-ft
    require: M_factored <= M_resisting_factored
    cite_from: load_factor

coverage:
  lateral.foundation: {title: Sliding and soil bearing, reason: the rules have no soil resistance}

refuse:
  - when: given(direction) and load == "wind" and count(wind.directions, where=name == this.direction) == 0
    key: direction
    because: the wind section has no direction of this name
    remedy: correct the name, or give M_wind
  - when: given(direction) and load == "seismic" and count(seismic.directions, where=name == this.direction) == 0
    key: direction
    because: the seismic section has no direction of this name
    remedy: correct the name, or give M_seismic
  - when: (given(M_wind) or given(M_uplift)) and load == "seismic" or given(M_seismic) and load == "wind"
    key: load
    because: a given moment is for the other kind of load
    remedy: use one item for wind and another for seismic
