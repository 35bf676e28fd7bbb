format: 1
from: example-design.yaml
subject: D1
examples:
  - name: 10.3.1 is met
    given: {gap: 80}
    expect: {10.3.1: pass 1}
  - name: 10.3.1 is not met
    given: {gap: 75}
    expect: {10.3.1: fail}
  - name: 10.3.2 formula 10.3.2-1 is not met
    given: {N: 9500, Mx: 0}
    expect: {10.3.2-1: fail}
  - name: 10.3.2 formula 10.3.2-1 has no answer
    given: {symmetric: false}
    expect: {10.3.2-1: outside-scope}
  - name: 10.3.2-a section strength of double culverts
    given: {waves: 5, waveLength: 200 mm, waveDepth: 55 mm, plateThickness: 5 mm, gap: 150 mm, steel: Q345B, concrete: C40,
      cubeStrength: 28.5 MPa, N: 0 kN, Mx: 545 kN*m, situation: persistent}
    pin: {s: 233.3 mm}
    expect: {beta_s: 1.3623, h_c: 46.17 mm, M_us: 500.24 kN*m, M_uc: 17.963 kN*m, M_u: 518.2 kN*m, M_max: 639.22 kN*m, N_M: 4381.9 kN,
      N_u: 9228.8 kN, onParabola: true, M_cap: 518.2 kN*m, 10.3.2-1: fail 1.0517}
  - name: 10.3.2-b section strength of double culverts
    given: {waves: 5, waveLength: 200 mm, waveDepth: 55 mm, plateThickness: 5 mm, gap: 150 mm, steel: Q345B, concrete: C40,
      cubeStrength: 28.5 MPa, N: 2000 kN, Mx: 640 kN*m, situation: seismic}
    pin: {s: 233.3 mm}
    expect: {beta_s: 1.3623, h_c: 46.17 mm, M_us: 500.24 kN*m, M_uc: 17.963 kN*m, M_u: 518.2 kN*m, M_max: 639.22 kN*m, N_M: 4381.9 kN,
      N_u: 9228.8 kN, onParabola: true, M_cap: 574.21 kN*m, 10.3.2-1: pass 0.94739}
  - name: 10.3.2-c section strength of double culverts
    given: {waves: 5, waveLength: 200 mm, waveDepth: 55 mm, plateThickness: 5 mm, gap: 150 mm, steel: Q345B, concrete: C40,
      cubeStrength: 28.5 MPa, N: 6500 kN, Mx: 220 kN*m, situation: persistent}
    pin: {s: 233.3 mm}
    expect: {beta_s: 1.3623, h_c: 46.17 mm, M_us: 500.24 kN*m, M_uc: 17.963 kN*m, M_u: 518.2 kN*m, M_max: 639.22 kN*m, N_M: 4381.9 kN,
      N_u: 9228.8 kN, onParabola: false, 10.3.2-1: pass 0.94744}
  - name: 10.3.2-d section strength of double culverts
    given: {waves: 5, waveLength: 200 mm, waveDepth: 55 mm, plateThickness: 8 mm, gap: 80 mm, steel: Q345B, concrete: C40,
      cubeStrength: 28.5 MPa, N: 1300 kN, Mx: 900 kN*m, situation: persistent}
    pin: {s: 233.3 mm}
    expect: {beta_s: 1.3623, h_c: 49.652 mm, M_us: 525.48 kN*m, M_uc: 18.721 kN*m, M_u: 544.2 kN*m, M_max: 592 kN*m, N_M: 2885.6 kN,
      N_u: 10641 kN, onParabola: true, M_cap: 532.8 kN*m, 10.3.2-1: fail 1.6892}
  - name: 10.3.2-e section strength of double culverts
    given: {waves: 3, waveLength: 400 mm, waveDepth: 150 mm, plateThickness: 6 mm, gap: 200 mm, steel: Q235B, concrete: C50,
      cubeStrength: 35.7 MPa, N: -400 kN, Mx: 300 kN*m, situation: persistent}
    pin: {s: 514.9 mm}
    expect: {beta_s: 1.5745, h_c: 97.551 mm, M_us: 1155.6 kN*m, M_uc: 107.01 kN*m, M_u: 1262.6 kN*m, M_max: 1800.9 kN*m, N_M: 11246 kN,
      N_u: 17520 kN, 10.3.2-1: outside-scope}
  - name: 10.3.2 a tensile strength better than the grade
    subject: D1
    given: {fu: 700}
    expect: {beta_s: 1.36232}
