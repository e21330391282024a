# How a calculation writes the pressures on components and cladding.
format: 1
scope: wind.cladding

notation:
  symbols:
    area: A
    span: l
    spacing: s
    parapet_height: hp
    K_at: Kz(at=z)
    GCp_of: GCp(curve=zone)
    GCp_wall: GCp_wall(curve=zone)
    GCp_roof: GCp_roof(curve=zone)
    GCp_positive: GCp_pos
    GCp_negative: GCp_neg
    p_positive: p_pos
    p_negative: p_neg
    p_negative_sealed: p_neg_sealed
    p_least: p_min
  folded: [wall_factor, p_outward, p_least_suction, qz]
  bookkeeping: [parapet_clause]
