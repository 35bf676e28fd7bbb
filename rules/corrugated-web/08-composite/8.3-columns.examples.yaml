format: 1
from: example-design.yaml
subject: CC
examples:
  - name: 8.3.1 just slender enough to be reduced
    given: {effectiveLengthY: 1810.5}
    expect: {phi_1: 0.9425}
  - name: 8.3.1 unequal limbs
    given: {secondTubeDiameter: 500, secondTubeThickness: 18, limbCompression: 3200, limbTension: 100}
    expect: {f: 295 MPa, N_1: 3200 kN, N_tu: 3099.12 kN, N_cu: 4939.88 kN, h_w: 1037 mm}
  - name: 8.3.1 formula 8.3.1-1 is not met
    given: {Mx: -4600}
    expect: {8.3.1-1: fail}
  - name: 8.3.1 formula 8.3.1-1 is not met (2)
    given: {effectiveLengthY: 35000}
    expect: {8.3.1-1: fail}
  - name: 8.3.1 formula 8.3.1-6 is not met
    given: {N: -4000, Mx: 1900}
    expect: {8.3.1-6: fail}
  - name: 8.3.1 out-of-plane is silent
    given: {My: 85}
    expect: {8.3.1/out-of-plane: none}
  - name: 8.3.1 out-of-plane has no answer
    given: {My: 86}
    expect: {8.3.1/out-of-plane: outside-scope}
  - name: 8.3.1 the worst combination counts
    given: {forces: [{id: C2, situation: persistent, My: 200}]}
    expect: {8.3.1/out-of-plane: outside-scope}
  - name: 8.3.1 the ratio
    given: {My: 50}
    expect: {r_y: 0.0586333}
  - name: 8.3.1 out-of-plane is asked
    subject: building
    given: {CC: {My: 10}}
    expect: {8.3.1/out-of-plane: manual}
  - name: 8.3.1-a resistance of one limb
    given: {tube: circular, tubeDiameter: 426 mm, tubeThickness: 8 mm, limbSpacing: 1500 mm, steel: Q345B, concrete: C40,
      effectiveLengthY: 7200 mm, N: 4000 kN, Mx: 2400 kN*m, situation: persistent}
    expect: {N_1: 3600 kN, theta: 1.2706, N_0: 8568.4 kN, phi_1: 0.58694, 8.3.1-1: pass 0.71583}
  - name: 8.3.1-b resistance of one limb
    given: {tube: circular, tubeDiameter: 500 mm, tubeThickness: 10 mm, limbSpacing: 1600 mm, steel: Q235B, concrete: C50,
      effectiveLengthY: 2000 mm, N: 15000 kN, Mx: 9200 kN*m, situation: seismic}
    expect: {N_1: 13250 kN, theta: 0.79177, N_0: 11209 kN, phi_1: 1.0, 8.3.1-1: pass 0.94565}
  - name: 8.3.1-c resistance of one limb
    given: {tube: rectangular, tubeDiameter: 400 mm, tubeThickness: 10 mm, limbSpacing: 1500 mm, effectiveLengthY: 7200 mm, steel: Q345B,
      concrete: C40, N: 4000 kN, Mx: 2400 kN*m, situation: persistent}
    expect: {8.3.1-1: outside-scope}
  - name: 8.3.1-d resistance of one limb
    given: {tube: circular, tubeDiameter: 426 mm, tubeThickness: 8 mm, limbSpacing: 1500 mm, steel: Q345B, concrete: C40, N: 1200 kN,
      Mx: 4800 kN*m, situation: persistent}
    expect: {N_2: 2600 kN, N_tu: 3204.2 kN, 8.3.1-6: pass 0.81144}
  - name: 8.3.2-a resistance of the whole column
    given: {tube: circular, tubeDiameter: 426 mm, tubeThickness: 8 mm, limbSpacing: 1500 mm, steel: Q345B, concrete: C40,
      effectiveLengthX: 18000 mm, webThickness: 4 mm, waveLength: 150 mm, N: 12000 kN, Mx: 0 kN*m, situation: persistent}
    pin: {s: 178.5 mm}
    expect: {theta_s: 1.2706, N_0s: 17137 kN, A: 62669 mm2, I_x: 3.6148e+10 mm4, lambda_x: 23.7, lambda_xs: 31.757, phi_1s: 0.77176,
      r_e: 0.0, epsilon_b: 1.0973, phi_2s: 1.0, N_u: 13225 kN, 8.3.2-1: pass 0.90734}
  - name: 8.3.2-b resistance of the whole column
    given: {tube: circular, tubeDiameter: 500 mm, tubeThickness: 10 mm, limbSpacing: 1800 mm, steel: Q345B, concrete: C50,
      effectiveLengthX: 24000 mm, webThickness: 5 mm, waveLength: 150 mm, N: 12500 kN, Mx: 11000 kN*m, situation: seismic}
    pin: {s: 178.5 mm}
    expect: {theta_s: 1.1232, N_0s: 26611 kN, A: 91399 mm2, I_x: 7.5830e+10 mm4, lambda_x: 26.349, lambda_xs: 33.54, phi_1s: 0.75919,
      r_e: 0.48889, epsilon_b: 1.0453, phi_2s: 0.50562, N_u: 10215 kN, 8.3.2-1: fail 1.0402}
  - name: 8.3.2-c resistance of the whole column
    given: {tube: circular, tubeDiameter: 426 mm, tubeThickness: 8 mm, limbSpacing: 1500 mm, steel: Q345B, concrete: C40,
      effectiveLengthX: 15000 mm, webThickness: 4 mm, waveLength: 150 mm, N: 1500 kN, Mx: 4200 kN*m, situation: persistent}
    pin: {s: 178.5 mm}
    expect: {theta_s: 1.2706, N_0s: 17137 kN, A: 62669 mm2, I_x: 3.6148e+10 mm4, lambda_x: 19.75, lambda_xs: 28.928, phi_1s: 0.79325,
      r_e: 1.8667, epsilon_b: 1.0973, phi_2s: 0.13681, N_u: 1859.8 kN, 8.3.2-1: pass 0.80654}
  - name: 8.3.2-d resistance of the whole column
    given: {tube: circular, tubeDiameter: 325 mm, tubeThickness: 6 mm, limbSpacing: 1800 mm, steel: Q235B, concrete: C40,
      effectiveLengthX: 6000 mm, webThickness: 6 mm, waveLength: 150 mm, N: 4500 kN, Mx: 2000 kN*m, situation: persistent,
      building: {safetyClass: 1}}
    pin: {s: 178.5 mm}
    expect: {theta_s: 0.87967, N_0s: 8281.7 kN, A: 36305 mm2, I_x: 2.9708e+10 mm4, lambda_x: 6.6327, lambda_xs: 13.024, phi_1s: 1.0,
      r_e: 0.24691, epsilon_b: 0.95393, phi_2s: 0.66942, N_u: 5543.9 kN, 8.3.2-1: pass 0.89287}
  - name: 8.3.3 just slender enough to be reduced
    pin: {lambda_xs: 17}
    expect: {phi_1s: 0.9425}
  - name: 8.3.4 formula 8.3.4-2 is not met
    given: {V: 760}
    expect: {8.3.4-2: fail}
  - name: 8.3.4 beyond the fit
    pin: {lambda_s: 1.7}
    expect: {8.3.4-4: outside-scope}
  - name: 8.3.4-a shear in the web of composite columns
    given: {tube: circular, tubeDiameter: 426 mm, tubeThickness: 8 mm, limbSpacing: 1500 mm, steel: Q345B, concrete: C40, webThickness: 3 mm,
      V: 150 kN, situation: persistent}
    pin: {phi_s: 0.84}
    expect: {V_n: 244.28 kN, V_d: 244.28 kN, 8.3.4-2: pass 0.43323, 8.3.4-4: pass 0.51575}
  - name: 8.3.4-b shear in the web of composite columns
    given: {tube: circular, tubeDiameter: 426 mm, tubeThickness: 8 mm, limbSpacing: 1500 mm, steel: Q345B, concrete: C40, webThickness: 3 mm,
      V: 600 kN, situation: seismic}
    pin: {phi_s: 0.84}
    expect: {V_n: 244.28 kN, V_d: 600 kN, 8.3.4-2: pass 0.9045, 8.3.4-4: fail 1.0768}
  - name: 8.3.4-c shear in the web of composite columns
    given: {tube: circular, tubeDiameter: 426 mm, tubeThickness: 8 mm, limbSpacing: 1800 mm, steel: Q345B, concrete: C40,
      webThickness: 2.5 mm, height: 12000 mm, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm, V: 590 kN, situation: persistent,
      panelLength: 12000 mm}
    expect: {lambda_s: 0.64001, phi_s: 0.9604, eta: 1.0, V_n: 244.28 kN, V_d: 590 kN, 8.3.4-2: pass 0.98149, 8.3.4-4: fail 1.022}
  - name: 8.3.1 limb forces below those of statics
    subject: CC
    given: {secondTubeDiameter: 500, secondTubeThickness: 18, Mx: 4500, limbCompression: 0, limbTension: 0}
    expect: {N_1: 4469.93 kN, N_2: 469.933 kN}
  - name: 8.3.3 no shorter than half the height
    subject: CC
    given: {effectiveLengthX: 1000}
    pin: {I_x: 1e8 mm4, A: 10000 mm2}
    expect: {lambda_x: 36}
  # The 8 mm tube yields at 3204 kN and the 12 mm one at 4760 kN. In compression they carry 5029 and 6211 kN.
  - name: 8.3.1 forces that only the stronger limb carries
    subject: CC
    given: {secondTubeThickness: 12, limbCompression: 6000, limbTension: 4000}
    expect: {8.3.1-1: outside-scope, 8.3.1-6: outside-scope}
  - name: 8.3.1 forces that neither carries
    subject: CC
    given: {secondTubeThickness: 12, limbCompression: 12000, limbTension: 5000}
    expect: {8.3.1-1: fail, 8.3.1-6: fail}
  - name: 8.3.4 the panel length would decide
    subject: CC
    given: {limbSpacing: 2826, webThickness: 3, V: 1000}
    expect: {8.3.4-4: needs-data}
