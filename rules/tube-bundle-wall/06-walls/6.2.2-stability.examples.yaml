format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.2.2-a a stocky limb
    given: {effectiveLengthX: 2900, N: 5200, Mx: 1500}
    expect: {N_u: 9521.1 kN, M_ux: 2356.5 kN*m, alpha_c: 0.51047, r_0x: 699.92 mm, lambda_x: 4.1434, lambda_0x: 0.053973, phi_x: 0.99811, N_Ex: 3758600 kN, 6.2.2-1: pass 0.85917, 6.2.2-2: pass 0.6373}
  - name: 6.2.2-b a short limb through two storeys
    given: {length: 800, effectiveLengthX: 7200, situation: seismic, N: 3300, Mx: 420}
    expect: {N_u: 4408.9 kN, M_ux: 524.41 kN*m, alpha_c: 0.48721, r_0x: 313.97 mm, lambda_x: 22.932, lambda_0x: 0.29872, phi_x: 0.94372, N_Ex: 56819 kN, 6.2.2-1: pass 0.98075, 6.2.2-2: pass 0.67522, 6.2.2-1/GB55002: fail 1.042}
  - name: 6.2.2-c past the pole of the amplifier
    given: {thickness: 130, length: 560, concrete: C30, effectiveLengthX: 24000, N: 1900, Mx: 200}
    expect: {N_u: 2599.8 kN, M_ux: 254.63 kN*m, alpha_c: 0.37042, r_0x: 225.72 mm, lambda_x: 106.33, lambda_0x: 1.385, phi_x: 0.39291, N_Ex: 1558.5 kN, 6.2.2-1: fail E15, 6.2.2-2: fail}
  - name: 6.2.2 the moment alone fails GB 55002
    like: 6.2.2-b
    given: {Mx: 600}
    expect: {6.2.2-2: pass 0.9646, 6.2.2-2/GB55002: fail 1.0249}
  - name: 6.2.3-a persistent
    given: {effectiveLengthY: 2900, N: 4200, Mx: 1200}
    expect: {N_u: 9521.1 kN, M_ux: 2356.5 kN*m, alpha_c: 0.51047, r_0y: 67.855 mm, lambda_y: 42.738, lambda_0y: 0.55673, phi_y: 0.84811, 6.2.3: pass 0.88386}
  - name: 6.2.3-b fails where strength passes
    given: {effectiveLengthY: 2900, N: 5200, Mx: 1500}
    expect: {N_u: 9521.1 kN, M_ux: 2356.5 kN*m, alpha_c: 0.51047, r_0y: 67.855 mm, lambda_y: 42.738, lambda_0y: 0.55673, phi_y: 0.84811, 6.2.3: fail 1.0986}
  - name: 6.2.3-c seismic
    given: {thickness: 200, length: 2600, plateThickness: 6, concrete: C50, effectiveLengthY: 4500, situation: seismic, N: 10500, Mx: 4300}
    expect: {N_u: 21276 kN, M_ux: 7383.8 kN*m, alpha_c: 0.52826, r_0y: 87.284 mm, lambda_y: 51.556, lambda_0y: 0.67159, phi_y: 0.79405, 6.2.3: pass 0.82999}
  - name: 6.2.3-d Q355
    given: {steel: Q355, effectiveLengthY: 2900, N: 4200, Mx: 1200}
    expect: {N_u: 9521.1 kN, M_ux: 2356.5 kN*m, alpha_c: 0.51047, r_0y: 67.855 mm, lambda_y: 42.738, lambda_0y: 0.56474, phi_y: 0.84461, 6.2.3: pass 0.88602}
  - name: 6.2.3 passes here and fails GB 55002
    given: {situation: seismic, N: 6000, Mx: 1500}
    expect: {6.2.3/GB55002: fail 1.018}
  - name: 6.2.4-a at the branch point
    pin: {lambda_0x: 0.215}
    expect: {phi_x: 0.96995}
  - name: 6.2.4 just past it
    pin: {lambda_0x: 0.23}
    expect: {phi_x: 0.96541}
  - name: 6.2.5 an effective length is no shorter than the storey
    given: {effectiveLengthX: 1000, effectiveLengthY: 1000, N: 5200, Mx: 1500}
    expect: {lambda_x: 4.1434, 6.2.3: fail 1.0986 caution}
