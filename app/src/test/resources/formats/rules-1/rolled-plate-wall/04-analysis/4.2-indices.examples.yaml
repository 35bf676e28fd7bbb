format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 4.2.1-a composite strength
    given: {W1/a: {thickness: 200, plateThickness: 8}}
    expect: {W1/a: {A_cs: 6144 mm2, A_cc: 33856 mm2, xi_c: 2.3361, f_scc: 60.465 MPa}}
  - name: 4.2.1 beyond the range of 3.2.7
    given: {W1/a: {length: 150, thickness: 150, plateThickness: 10, concrete: C30}}
    expect: {W1/a: {f_scc: unknown}}
  - name: 4.2.2-a axial stiffness
    expect: {A_cs_both: 8352 mm2, A_cc_both: 55648 mm2, A_ws: 12525 mm2, A_wc: 184140 mm2, A_sc: 260660 mm2, EA: 1.2094e10 N, E_sc: 46396 MPa}
  # Each tube has its own concrete, so I_cc is expected as two equal halves: of 3.5779e10 and of 1.0158e8 mm4.
  - name: 4.2.3-a in the wall's plane
    expect: {I_csx: 5.3947e9 mm4, I_cc1x: 1.78895e10 mm4, I_cc2x: 1.78895e10 mm4, I_wsx: 2.0458e9 mm4, I_wcx: 3.0076e10 mm4, EI_x: 3.6730e15 N*mm2}
  - name: 4.2.3-b out of its plane
    expect: {I_csy: 3.4957e7 mm4, W1/a: {I_cc0y: 5.079e7 mm4}, I_wsy: 5.7939e7 mm4, I_wcy: 2.6545e8 mm4, EI_y: 3.1065e13 N*mm2}
  - name: 4.2.3 unlike tubes, and troughs wider than crests
    given: {concrete: C30, troughWidth: 60, crestWidth: 40, endTubes: [{id: b, length: 300, thickness: 200, plateThickness: 8, steel: Q345, concrete: C50}]}
    expect: {EA: 1.2577e+10 N, EI_x: 4.0969e+15 N*mm2, EI_y: 3.8712e+13 N*mm2, GA: 4.9506e+09 N}
  - name: 4.2.4-a shear stiffness
    expect: {GA: 4.7665e9 N, G_sc: 18286 MPa}
