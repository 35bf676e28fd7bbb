format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.2.6-a a short leg is exempt
    given: {length: 650, effectiveLengthY: 2900, bucklingWidth: 575}
    pin: {edges: 3}
    expect: {N_uk: 4629.1 kN, D: 17729 kN*m, k_N: 0.46481, N_crN: 141440 kN, lambda_pN: 0.18091, lambda_p_limit: 0.45, slender_plate: false, 6.2.7-2: not-applicable, 6.2.3: not-applicable}
  - name: 6.2.6-b a long web is not
    given: {thickness: 130, length: 3800, effectiveLengthY: 3900, bucklingWidth: 3670, building: {intensity: 8(0.20g)}}
    pin: {edges: 4}
    expect: {N_uk: 23223 kN, D: 12311 kN*m, k_N: 4.0, N_crN: 132430 kN, lambda_pN: 0.41877, lambda_p_limit: 0.4, slender_plate: true}
  - name: 6.2.6 grade 4
    like: 6.2.6-b
    given: {building: {intensity: 6}}
    expect: {lambda_p_limit: 0.5, slender_plate: false}
  - name: 6.2.6 a weak frame tightens the limit
    like: 6.2.6-b
    given: {building: {intensity: 7(0.10g)}}
    pin: {detailing_grade: 2}
    expect: {lambda_p_limit: 0.4}
  - name: 6.2.6 no out-of-plane moment given
    expect: {6.2.6/My: none, building: {6.2.6/small-My: not-applicable assumed}}
  - name: 6.2.6 a small out-of-plane moment
    given: {forces: [{id: C1, My: -33}, {id: C2, situation: persistent, N: 100, My: 5}], W2: {type: wall, use: plain, storey: 1, forces: [{id: C1, situation: persistent, N: 1, My: 1}]}}
    expect: {6.2.6/My: none, building: {worst_My: 0.097613, worst_limb.unchecked_My: 0.097613, 6.2.6/small-My: manual}}
  - name: 6.2.6 a large one
    given: {My: 35}
    expect: {6.2.6/My: outside-scope}
  - name: 6.2.7-a three edges
    given: {effectiveLengthY: 3300, bucklingWidth: 1725, N: 4300, Mx: 900, My: 20, building: {intensity: 8(0.20g)}}
    pin: {edges: 3}
    expect: {N_u: 9521.1 kN, M_ux: 2356.5 kN*m, d_ny: 8.7324 mm, M_uy: 338.07 kN*m, k_N: 0.69874, k_M: 1.3975, lambda_pN: 0.41454, lambda_pM: 0.29312, phi_N: 1.0, phi_M: 1.0, 6.2.7-2: pass 0.88383, 6.2.6/My: none, unchecked_My: 0}
  - name: 6.2.6 in tension 6.2.7 does not check it
    like: 6.2.7-a
    given: {N: -100, My: 40}
    expect: {6.2.6/My: outside-scope, 6.2.7-2: not-applicable}
  - name: 6.2.7 three edges fail GB 55002
    like: 6.2.7-a
    given: {situation: seismic, N: 7400}
    expect: {6.2.7-2/GB55002: fail 1.028}
  - name: 6.2.7-b three edges, both factors below 1
    given: {thickness: 130, length: 4500, effectiveLengthY: 3900, bucklingWidth: 4435, situation: seismic, N: 11500, Mx: 6800, My: 50, building: {intensity: 8(0.20g)}}
    pin: {edges: 3}
    expect: {N_u: 21560 kN, M_ux: 13412 kN*m, d_ny: 3.2319 mm, M_uy: 697.79 kN*m, k_N: 1.7187, k_M: 3.4374, lambda_pN: 0.76345, lambda_pM: 0.53984, phi_N: 0.75027, phi_M: 0.96022, 6.2.7-2: fail 1.0399}
  - name: 6.2.7-c four edges, taller than wide
    given: {thickness: 130, length: 3800, effectiveLengthY: 3900, bucklingWidth: 3670, situation: seismic, N: 10000, Mx: 6600, My: 40, building: {intensity: 8(0.20g)}}
    pin: {edges: 4}
    expect: {N_u: 18249 kN, M_ux: 9631.4 kN*m, d_ny: 3.7914 mm, M_uy: 591.87 kN*m, k_N: 4.0, k_M: 23.9, lambda_pN: 0.41877, lambda_pM: 0.17132, phi_N: 1.0, phi_M: 1.0, 6.2.7-1: pass 0.86}
  - name: 6.2.7-d four edges, wider than tall
    given: {thickness: 130, length: 5200, effectiveLengthY: 3900, bucklingWidth: 5070, N: 12500, Mx: 10000, My: 70, building: {safetyClass: 1, intensity: 8(0.20g)}}
    pin: {edges: 4}
    expect: {N_u: 24871 kN, M_ux: 17816 kN*m, d_ny: 2.8163 mm, M_uy: 803.69 kN*m, k_N: 4.2817, k_M: 23.9, lambda_pN: 0.55551, lambda_pM: 0.23513, phi_N: 0.94465, phi_M: 1.0, 6.2.7-1: fail 1.0132}
  - name: 6.2.7 four edges fail GB 55002
    like: 6.2.7-c
    given: {N: 12400}
    expect: {6.2.7-1/GB55002: fail 1.0255}
  - name: 6.2.8 the narrower outstand can govern
    like: 6.2.7-b
    given: {bucklingWidth: 4000, otherOutstand: 2500, length: 6630}
    pin: {two_outstands: true}
    expect: {lambda_pN: 0.99552, lambda_pM: 0.70394}
  - name: 6.2.8 the width is needed
    like: 6.2.7-a
    given: {bucklingWidth: null}
    expect: {6.2.7-2: needs-data wall.bucklingWidth}
  - name: 6.2.8-axis a limb that runs to the axis of a flange
    given:
      axes: {atEnds: true}
      supports: [{id: s, at: start, by: F1}]
      F1: {type: wall, use: plain, storey: 1, thickness: 200}
      F2: {type: wall, use: plain, storey: 1, thickness: 160}
    expect: {h_b: 1700 mm, h_b2: unknown}
  - name: 6.2.8-both and to that of another, where the thinner of two walls counts
    like: 6.2.8-axis
    given: {supports: [{id: t, at: end, by: F1}, {id: u, at: end, by: F2}]}
    expect: {h_b: 1620 mm}
  - name: 6.2.8-inner an inner support leaves two outstands
    like: 6.2.8-axis
    given: {axes: {atEnds: null, inner: 600}, supports: [{id: s, at: inner}]}
    expect: {h_b: 1100 mm, h_b2: 500 mm}
  - name: 6.2.8 the wider may be at the start
    like: 6.2.8-inner
    given: {axes: {inner: 1200}}
    expect: {h_b: 1100 mm, h_b2: 500 mm}
  - name: 6.2.8 a given width comes before the axes
    like: 6.2.8-axis
    given: {bucklingWidth: 1750}
    expect: {h_b: 1750 mm}
  - name: 6.2.8 a limb that lies mostly inside its supports is asked for its width
    like: 6.2.8-both
    given: {length: 350}
    pin: {edges: 4}
    expect: {6.2.7-1: needs-data wall.bucklingWidth}
  - name: 6.2.8-faces with no axes the flange lies within the limb's length
    like: 6.2.8-axis
    given: {axes: null}
    expect: {h_b: 1600 mm}
  - name: 6.2.8 and so does a second one
    like: 6.2.8-faces
    given: {supports: [{id: t, at: end, by: F2}]}
    expect: {h_b: 1440 mm}
  - name: 6.2.8 two walls at one end leave the width open
    like: 6.2.8-faces
    given: {supports: [{id: t, at: start, by: F2}]}
    expect: {6.2.7-2: needs-data wall.bucklingWidth}
  - name: 6.2.8-middle and so does an inner support
    like: 6.2.8-faces
    given: {supports: [{id: s, at: inner}]}
    expect: {6.2.7-2: needs-data wall.bucklingWidth}
  - name: 6.2.8 one outstand gives the other
    like: 6.2.8-middle
    given: {bucklingWidth: 500}
    expect: {h_b: 500 mm, h_b2: 1100 mm}
  - name: 6.2.8 two outstands make up the limb
    like: 6.2.8-middle
    given: {bucklingWidth: 500, otherOutstand: 100, supports: [{id: t, at: end, by: F2}]}
    expect: {h_b2: 940 mm}
  - name: 6.2.8 a stated outstand cannot fall short of the free edge
    given: {thickness: 130, length: 3800, bucklingWidth: 367, effectiveLengthY: 3900, N: 9000, Mx: 4500, supports: [{at: start, by: W2}], W2: {type: wall, use: plain, storey: 1}}
    expect: {h_b: 3650 mm, 6.2.7-2: fail caution}
  # 345*15536 + 26.8*254464 = 12179.6 kN.
  - name: 6.2.8 understated strengths do not make a limb stockier
    given: {yieldStrength: 200, prismStrength: 10}
    expect: {N_uk: 12179.6 kN}
