# The approximate period of a structure with shear walls of concrete or masonry: §12.8.2.1 from ASCE 7-05.
format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic.directions

inputs:
  Ta_from_walls:
    title: Ta is taken from the shear walls, where that is permitted
    type: option
    unused:
      - {when: not applies(Ta_walls), because: "it needs walls, a concrete or masonry wall system, and at most 120 ft"}
  base_area: {title: Area of the base of the structure, unit: ft2, above: 0 ft2}

quantities:
  Cw:
    title: Stiffness of the shear walls, for the approximate period
    safe: higher
    rounding: 5 %
    formula: 100 / base_area * sum(walls, effective_area)
    cite:
      asce7-98..asce7-02: §9.5
      asce7-05-s1..asce7-16: Eq. 12.8-10 @KOD @APE
      asce7-22: Eq. 12.8-11 @APE
  Ta_walls:
    title: Approximate period of a structure with shear walls of concrete or masonry
    unit: s
    safe: lower
    rounding: 5 %
    except:
      - {when: not given(walls), not_applicable: the direction lists no walls}
      - when: listed_system and not system_kinds(system).shear_wall or dual_system or moment_frame or light_frame
        not_applicable: it is for structures with shear walls of concrete or masonry alone
    editions:
      asce7-98..asce7-05: {incomplete: this edition's period for shear walls could not be established; remove walls}
      asce7-10:
        cases:
          - {when: hn > 120 ft, incomplete: sources differ on whether ASCE 7-10 permits it over 120 ft; remove walls}
          - {formula: 0.0019 s * (hn / 1 ft) / sqrt(Cw)}
      asce7-16..asce7-22:
        cases:
          - {when: hn > 120 ft, not_applicable: it is for a height of up to 120 ft}
          - {formula: 0.0019 s * (hn / 1 ft) / sqrt(Cw)}
    cite:
      asce7-98..asce7-02: §9.5
      asce7-05-s1..asce7-16: Eq. 12.8-9 @APE
      asce7-22: Eq. 12.8-10 @APE @BAS22
    step: it is permitted only up to a height of 120 ft

# No published example was found; the arithmetic was worked apart from the rules.
examples:
  - name: Two walls  # 2 × 20/(1 + 0.83 × 9) = 4.7226; Cw = 100/5000 × 4.7226 = 0.094451; 0.0019 × 60/0.30733
    editions: asce7-10..asce7-22
    given:
      {system: masonry-special-shear-wall, hn: 60 ft, base_area: 5000 ft2, Ta_from_walls: true,
       walls: [{length: 20 ft, thickness: 12 in, number: 2}]}
    expect: {Cw: 0.094451, Ta: 0.37094 s}
  - name: At 120 ft, and not asked for  # 0.0019 × 120/0.2; 0.02 × 120^0.75
    editions: asce7-10..asce7-22
    given: {hn: 120 ft, Cw: 0.04, walls: [{length: 20 ft}]}
    expect: {Ta_walls: 1.14 s, Ta: 0.72513 s}
  - name: Over it  # 0.02 × 121^0.75
    editions: asce7-16..asce7-22
    given: {hn: 121 ft, Ta_from_walls: true, walls: [{length: 20 ft}]}
    expect: {Ta: 0.72966 s, Ta_from_walls: {unused: 120 ft}}
  - name: In the older editions
    editions: asce7-98..asce7-10
    given: {hn: 121 ft, Cw: 0.04, walls: [{length: 20 ft}]}
    expect: {Ta_walls: incomplete}
  - name: Not for wood walls
    given: {system: wood-structural-panel-wall, walls: [{length: 20 ft}]}
    expect: {Ta_walls: not-applicable}
  - name: Nor for a dual system
    given: {system: dual-special-frame-and-concrete-special-wall, walls: [{length: 20 ft}]}
    expect: {Ta_walls: not-applicable}
