# How a calculation writes the quantities of a two-way slab.
format: 1
scope: slabs

notation:
  symbols:
    dead: qD
    live: qL
    clear_span_1: ln_1
    clear_span_2: ln_2
    beam_width_1: bw_1
    beam_width_2: bw_2
    between_beams_1: ln_beams_1
    between_beams_2: ln_beams_2
    column_strip_width: b_strip
    thickness: h_slab
    span_ratio: l2_over_l1
  folded: [aspect_ratio]
