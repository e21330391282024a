# The figures of external pressure coefficients for components and cladding. Each curve is a straight line against the
# logarithm of the effective area, from G1 at A1 to G2 at A2, and is level outside them.
# Those of ASCE 7-05 were seen in a code that adopts them. Before it, only the walls and flat roofs were found.
format: 1
topic: wind
standard: asce7
editions: asce7-98..asce7-22
scope: wind.cladding

tables:
  wind_GCp:
    title: External pressure coefficient of walls and roofs
    by: [{name: figure}, {name: zone}]
    columns: &line {A1: ft2, G1: number, A2: ft2, G2: number}
    editions:
      asce7-98..asce7-02:
        values:
          <<: &every_edition
            wall: {positive: [10, 1.0, 500, 0.7], 4: [10, -1.1, 500, -0.8], 5: [10, -1.4, 500, -0.8]}
            tall-wall: {positive: [20, 0.9, 500, 0.6], 4: [20, -0.9, 500, -0.7], 5: [20, -1.8, 500, -1.0]}
            tall-roof: {1: [10, -1.4, 500, -0.9], 2: [10, -2.3, 500, -1.6], 3: [10, -3.2, 500, -2.3]}
          flat: &early_flat
            positive: [10, 0.3, 100, 0.2]
            1: [10, -1.0, 100, -0.9]
            2: [10, -1.8, 100, -1.1]
            3: [10, -2.8, 100, -1.1]
      asce7-05-s1..asce7-10:
        values:
          <<: *every_edition
          flat: *early_flat
          7-to-27:
            positive: [10, 0.5, 100, 0.3]
            1: [10, -0.9, 100, -0.8]
            2: [10, -1.7, 100, -1.2]
            3: [10, -2.6, 100, -2.0]
          27-to-45:
            positive: [10, 0.9, 100, 0.8]
            1: [10, -1.0, 100, -0.8]
            2: [10, -1.2, 100, -1.0]
            3: [10, -1.2, 100, -1.0]
      asce7-16:
        values:
          <<: *every_edition
          flat: &flat
            positive: [10, 0.3, 100, 0.2]
            1': [100, -0.9, 1000, -0.4]
            1: [10, -1.7, 500, -1.0]
            2: [10, -2.3, 500, -1.4]
            3: [10, -3.2, 500, -1.4]
          7-to-20:
            positive: [2, 0.7, 100, 0.3]
            1: [20, -2.0, 100, -0.5]
            2e: [20, -2.0, 100, -0.5]
            2n: [10, -3.0, 250, -1.0]
            2r: [10, -3.0, 250, -1.0]
            3e: [10, -3.0, 250, -1.0]
            3r: [10, -3.6, 100, -1.8]
          20-to-27:
            positive: [2, 0.7, 100, 0.3]
            1: [20, -1.5, 300, -0.8]
            2e: [20, -1.5, 300, -0.8]
            2n: [10, -2.5, 150, -1.2]
            2r: [10, -2.5, 150, -1.2]
            3e: [10, -2.5, 150, -1.2]
            3r: [4, -3.6, 50, -1.8]
          27-to-45:
            positive: [10, 0.9, 100, 0.5]
            1: [10, -1.8, 100, -0.8]
            2e: [10, -1.8, 100, -0.8]
            2n: [10, -2.0, 200, -1.0]
            2r: [10, -1.8, 100, -0.8]
            3e: [2, -3.2, 300, -1.0]
            3r: [10, -2.0, 200, -1.0]
      asce7-22:
        values:
          <<: *every_edition
          flat: *flat
          7-to-20:
            positive: [10, 0.6, 200, 0.3]
            1: [10, -2.0, 300, -0.5]
            2: [10, -2.7, 200, -1.0]
            3: [10, -3.6, 100, -1.8]
          20-to-27:
            positive: [10, 0.6, 200, 0.3]
            1: [10, -1.5, 200, -0.8]
            2: [10, -2.5, 100, -1.2]
            3: [10, -3.0, 100, -1.4]
          27-to-45:
            positive: [10, 0.9, 200, 0.5]
            1: [10, -1.8, 100, -0.8]
            2: [10, -2.0, 200, -1.0]
            3: [10, -2.5, 200, -1.0]
  wind_GCp_overhang:
    # A flat roof's curves bend at 100 ft², so those beyond it are a figure of their own, flat-large.
    title: External pressure coefficient of overhangs, for both surfaces together
    by: [{name: figure}, {name: zone}]
    columns: *line
    markers: {unsure: {incomplete: the readings of this curve that were found disagree}}
    editions:
      asce7-05-s1..asce7-10:
        values:
          flat: {1: [10, -1.7, 100, -1.6], 2: [10, -1.7, 100, -1.6], 3: [10, -2.8, 100, -0.8]}
          flat-large: {1: [100, -1.6, 500, -1.1], 2: [100, -1.6, 500, -1.1], 3: [10, -2.8, 100, -0.8]}
          7-to-27: {2: [10, -2.2, 100, -2.2], 3: [10, -3.7, 100, -2.5]}
          27-to-45: {2: [10, -2.0, 100, -1.8], 3: [10, -2.0, 100, -1.8]}
      asce7-16:
        values:
          <<: &flat_overhangs
            flat:
              {1': [10, -1.7, 100, -1.6], 1: [10, -1.7, 100, -1.6], 2: [10, -2.3, 500, -1.1], 3: [10, -3.2, 500, -1.1]}
            flat-large:
              1': [100, -1.6, 500, -1.0]
              1: [100, -1.6, 500, -1.0]
              2: [10, -2.3, 500, -1.1]
              3: [10, -3.2, 500, -1.1]
          7-to-20:
            1: [20, -2.5, 100, -1.5]
            2e: [20, -2.5, 100, -1.5]
            2n: [10, -3.5, 250, -2.0]
            2r: [10, -3.5, 250, -2.0]
            3e: [10, -4.1, 250, -1.5]
            3r: [10, -4.7, 100, -2.3]
          20-to-27:
            1: [20, -2.0, 300, -1.8]
            2e: [20, -2.0, 300, -1.8]
            2n: [10, -3.0, 150, -2.2]
            2r: [10, -3.0, 150, -2.2]
            3e: [10, -3.6, 150, -1.7]
            3r: [unsure, unsure, unsure, unsure]
          27-to-45:
            1: [10, -2.6, 100, -1.6]
            2e: [10, -2.6, 100, -1.6]
            2n: [10, -2.8, 200, -1.8]
            2r: [10, -2.6, 100, -1.6]
            3e: [2, -4.0, 300, -1.8]
            3r: [10, -2.8, 200, -1.8]
      asce7-22: {values: *flat_overhangs}

quantities:
  on_line:
    title: Coefficient at the effective area, on a line between two points
    args: {A1: ft2, G1: number, A2: ft2, G2: number}
    cite: none
    formula: G1 + (G2 - G1) * log10(min(max(area, A1), A2) / A1) / log10(A2 / A1)
  GCp_of:
    title: External pressure coefficient on a curve of the figure, at the effective area
    args: {chart: text, curve: text}
    cite: none
    formula: >-
      on_line(wind_GCp(chart, curve).A1, wind_GCp(chart, curve).G1,
              wind_GCp(chart, curve).A2, wind_GCp(chart, curve).G2)
  GCp_overhang_of:
    title: Coefficient on the zone's curve of a figure for overhangs
    args: {chart: text}
    cite: none
    formula: >-
      on_line(wind_GCp_overhang(chart, zone).A1, wind_GCp_overhang(chart, zone).G1,
              wind_GCp_overhang(chart, zone).A2, wind_GCp_overhang(chart, zone).G2)
