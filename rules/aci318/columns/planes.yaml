# The two directions in which a column bends. A name that ends in _across is for bending about the other axis, across
# the width b; the same name without it is for bending across the depth h. `tag` is that ending.
format: 1

indices:
  plane:
    in_plane:
      tag: ""
      other: _across
      words: in the direction of bending
      shear: the shear across the depth
      depth: overall_depth
      width: overall_width
      slenderness: slenderness_in_plane
      magnified: magnified_stated
      face: width b
      lever: y
      layered: given(layers)
    across:
      tag: _across
      other: ""
      words: about the other axis
      shear: the shear across the width
      depth: overall_width
      width: overall_depth
      slenderness: slenderness_other_axis
      magnified: magnified_across
      face: depth h
      lever: x
      layered: "false"  # layers do not place the bars across the width
