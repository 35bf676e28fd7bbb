format: 1
from: example-design.yaml
subject: W2
examples:
  - name: 9.3.1 formula 9.3.1-1 has no answer
    given: {ridges: vertical, V: 4100}
    expect: {9.3.1-1: outside-scope}
  - name: 9.3.1 formula 9.3.1-1 is met
    given: {ridges: vertical, V: 4000}
    expect: {9.3.1-1: pass}
  - name: 9.3.1 formula 9.3.1-1 is not met
    given: {ridges: vertical, V: 4500}
    expect: {9.3.1-1: fail}
  - name: 9.3.1-a shear buckling of double walls
    given: {ridges: horizontal, length: 4500 mm, height: 3000 mm, plateThickness: 4 mm, waveDepth: 40 mm, crestWidth: 100 mm,
      slopeRun: 40 mm, troughWidth: 50 mm, steel: Q235B, boltSpacingAlong: 250 mm, V: 4000 kN, situation: persistent}
    expect: {D_x: 1.5802e+09 N*mm, D_y: 6523700 N*mm, H_s: 6.5687e+08 N*mm, theta: 6.4695, beta: 0.38022, k_b1: 81.59, k_b0: 193.49,
      omega_1: 0.13662, omega: 0.69225, k_b: 133.94, V_cr: 11922 kN, lambda_ns: 0.64153, phi_s: 0.90411, V_u: 4068.5 kN,
      9.3.1-1: pass 0.98317}
  - name: 9.3.1-b shear buckling of double walls
    given: {length: 3600 mm, height: 3000 mm, plateThickness: 4 mm, waveDepth: 40 mm, crestWidth: 100 mm, slopeRun: 40 mm,
      troughWidth: 50 mm, steel: Q235B, V: 4600 kN, situation: seismic, ridges: crossed, boltSpacingAcross: 460 mm}
    expect: {D_x: 2.6598e+08 N*mm, D_y: 2.6598e+08 N*mm, H_s: 1.0086e+08 N*mm, theta: 0.37921, beta: 1.2, k_b0: 195.28, omega: 0.73714,
      k_b: 143.95, V_cr: 10636 kN, lambda_ns: 0.60752, phi_s: 0.98228, V_u: 3536.2 kN, 9.3.1-1: fail 1.0407}
  - name: 9.3.1-c shear buckling of double walls
    given: {length: 8000 mm, height: 5400 mm, plateThickness: 2 mm, waveDepth: 16 mm, crestWidth: 60 mm, slopeRun: 16 mm, troughWidth: 30 mm,
      steel: Q390B, V: 5000 kN, situation: persistent, ridges: crossed, boltSpacingAcross: 610 mm}
    expect: {D_x: 2.2628e+07 N*mm, D_y: 2.2628e+07 N*mm, H_s: 9607800 N*mm, theta: 0.42459, beta: 1.4815, k_b0: 285.91, omega: 0.383,
      k_b: 109.5, V_cr: 309.73 kN, lambda_ns: 4.8342, phi_s: 0.9, V_u: 5760 kN, 9.3.1-1: pass 0.86806}
  - name: 9.3.1-d shear buckling of double walls
    given: {length: 1800 mm, height: 3900 mm, plateThickness: 3 mm, waveDepth: 30 mm, crestWidth: 100 mm, slopeRun: 30 mm,
      troughWidth: 50 mm, steel: Q345B, V: 1700 kN, situation: persistent, ridges: crossed, boltSpacingAcross: 420 mm}
    expect: {D_x: 1.1554e+08 N*mm, D_y: 1.1554e+08 N*mm, H_s: 4.4546e+07 N*mm, theta: 0.38554, beta: 0.46154, k_b0: 46.28, omega: 1.0,
      k_b: 46.28, V_cr: 2970.7 kN, lambda_ns: 0.85291, phi_s: 0.96785, V_u: 1829.2 kN, 9.3.1-1: pass 0.92935}
  - name: 9.3.2 no whole number of waves
    given: {ridges: crossed, boltSpacingAcross: 472}
    expect: {9.3.1-1: outside-scope}
  - name: 9.3.2 six waves are beyond the table
    given: {ridges: crossed, boltSpacingAcross: 1380}
    expect: {9.3.1-1: outside-scope}
  - name: 9.3.2 just past the first parallel branch
    pin: {lambda_ns: 0.7}
    expect: {phi_p: 0.857143}
  - name: 9.3.2 stocky and crossed
    pin: {lambda_ns: 0.25}
    expect: {phi_c: 1}
  - name: 9.3.2 the crossed factor is capped
    pin: {lambda_ns: 0.301}
    expect: {phi_c: 1}
  - name: 9.3.2 just into the middle crossed branch
    pin: {lambda_ns: 0.32}
    expect: {phi_c: 0.999184}
  - name: 9.3.2 just into the last crossed branch
    pin: {lambda_ns: 2.1}
    expect: {phi_c: 0.9}
  - name: 9.3.3 formula 9.3.3-1 is not met
    given: {ridges: vertical}
    expect: {9.3.3-1: fail}
  - name: 9.3.3 formula 9.3.3-1 is met
    given: {ridges: vertical, boltDiameter: 36}
    expect: {9.3.3-1: pass}
  - name: 9.3.3 just at the buckling load
    given: {boltDiameter: null}
    pin: {r_V: 1}
    expect: {9.3.3-1: fail}
  - name: 9.3.3-a shear in tie bolts
    given: {ridges: horizontal, length: 4500 mm, height: 3000 mm, plateThickness: 4 mm, waveDepth: 40 mm, crestWidth: 100 mm,
      slopeRun: 40 mm, troughWidth: 50 mm, steel: Q235B, boltSpacingAlong: 250 mm, boltSpacingAcross: 230 mm, situation: persistent,
      boltArea: 157 mm2}
    expect: {V_u: 4068.5 kN, V_cr: 11922 kN, r_V: 0.34125, alpha_1: 0.35562, s_1: 1810.5 mm, C_1: 0.56846, C_2: 0.41071, K_1: 0.062651 N/mm3,
      K_2: 0.13899 N/mm3, L_1: 0.010083 N/mm3, L_2: 0.013878 N/mm3, V_b: 53.173 kN, 9.3.3-1: fail 1.0925}
  - name: 9.3.3-b shear in tie bolts
    given: {length: 3600 mm, height: 3000 mm, plateThickness: 4 mm, waveDepth: 40 mm, crestWidth: 100 mm, slopeRun: 40 mm,
      troughWidth: 50 mm, steel: Q235B, boltSpacingAlong: 460 mm, boltSpacingAcross: 460 mm, situation: seismic, ridges: crossed}
    expect: {V_u: 3536.2 kN, V_cr: 10636 kN, r_V: 0.33249, alpha_1: 0.69037, s_1: 2666.6 mm, C_1: 0.56846, C_2: 0.41071, K_1: 0.01785 N/mm3,
      K_2: 0.022669 N/mm3, L_1: 0.0017321 N/mm3, L_2: 0.0053527 N/mm3, V_b: 39.117 kN, 9.3.3-1: pass 0.60279}
  - name: 9.3.3-c shear in tie bolts
    given: {length: 8000 mm, height: 5400 mm, plateThickness: 2 mm, waveDepth: 16 mm, crestWidth: 60 mm, slopeRun: 16 mm, troughWidth: 30 mm,
      steel: Q390B, boltSpacingAlong: 610 mm, boltSpacingAcross: 610 mm, situation: persistent, ridges: crossed}
    expect: {V_u: 5760 kN, V_cr: 309.73 kN, r_V: 18.597, 9.3.3-1: fail}
  - name: 9.3.3 an area beyond the shank
    subject: W2
    given: {boltArea: 400}
    expect: {A_bolt: 201.062 mm2}
  # 53.2 kN is 339 MPa on the thread of an M16 and 264 MPa on its shank, against 310.
  - name: 9.3.3 thread or shank would decide
    subject: W2
    given: {boltDiameter: 16}
    expect: {9.3.3-1: needs-data}
  - name: 9.3.3 the shank only just holds
    subject: W2
    given: {boltDiameter: 16}
    pin: {V_b: 62 kN}
    expect: {9.3.3-1: needs-data}
  - name: 9.3.3 not even the shank holds
    subject: W2
    given: {boltDiameter: 16}
    pin: {V_b: 63 kN}
    expect: {9.3.3-1: fail}
