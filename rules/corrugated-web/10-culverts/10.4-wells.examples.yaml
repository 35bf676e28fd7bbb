format: 1
from: example-design.yaml
subject: V1
examples:
  - name: 10.4.1 bolt holes
    given: {boltsPerWave: 2, holeDiameter: 22}
    expect: {A_n: 4.751 mm2/mm, W_n: 40.4442 mm3/mm}
  - name: 10.4.1 formula 10.4.1-1 is not met
    given: {Mx: -17}
    expect: {10.4.1-1: fail}
  - name: 10.4.1-a section strength of wells
    given: {netArea: 5 mm2/mm, netModulus: 60 mm3/mm, steel: Q235B, N: 575 kN/m, Mx: 6 kN*m/m, situation: persistent}
    expect: {sigma: 215 MPa, 10.4.1-1: pass 1}
  - name: 10.4.2 formula 10.4.2-1 is not met
    given: {N: 770}
    expect: {10.4.2-1: fail}
  - name: 10.4.2-a buckling of wells under thrust
    given: {waveLength: 200 mm, waveDepth: 55 mm, plateThickness: 5 mm, steel: Q345B, radius: 2000 mm, soilModulus: 10 MPa, N: 450 kN/m,
      situation: persistent}
    expect: {A: 5.851 mm2/mm, I: 2045.2 mm4/mm, xi_s: 0.0052663, K_s: 0.32042, N_cr: 320.84 N/mm, lambda_n: 2.5083, phi: 0.42578,
      10.4.2-1: pass 0.59223}
  - name: 10.4.3 formula 10.4.3-1 is not met
    given: {Mx: -12}
    expect: {10.4.3-1: fail}
  - name: 10.4.3-a buckling of wells under thrust and moment
    given: {waveLength: 381 mm, waveDepth: 140 mm, plateThickness: 6 mm, steel: Q235B, radius: 4000 mm, soilModulus: 8 MPa, N: 600 kN/m,
      Mx: 40 kN*m/m, situation: seismic}
    expect: {A: 7.6354 mm2/mm, I: 16775 mm4/mm, xi_s: 0.0067494, K_s: 0.34141, N_cr: 657.91 N/mm, lambda_n: 1.6515, phi: 0.60164,
      W: 229.8 mm3/mm, 10.4.3-1: pass 0.97176}
  - name: 10.4.4 is met
    expect: {10.4.4: pass 0.626626}
  - name: 10.4.4-a stiffness of wells against the soil
    given: {waveLength: 200 mm, waveDepth: 55 mm, plateThickness: 5 mm, steel: Q345B, radius: 3000 mm, soilModulus: 10 MPa}
    expect: {xi_s: 0.0015604, 10.4.4: fail 2.1149}
  - name: 4.2.2 a well at a seismic site
    subject: V1
    expect: {4.2.2/seismic: needs-data}
  - name: 4.2.2 a well under the vertical earthquake
    subject: V1
    given: {situation: vertical-seismic}
    expect: {4.2.2/seismic: none}
  - name: 10.4.1 flanged seams leave a long wave whole
    subject: V1
    given: {waveDepth: 150, waveLength: 400, plateThickness: 6, longitudinalSeam: flange, Mx: 10}
    expect: {10.4.1-1: pass}
  - name: 10.4.1 a bolted lap has holes
    subject: V1
    given: {longitudinalSeam: lap, seamFastening: high-strength-bolts, holeDiameter: 22}
    expect: {A_n: 4.751 mm2/mm}
  - name: 10.4.1 the rows of a lap would decide
    subject: V1
    given: {boltsPerWave: 4, holeDiameter: 22, Mx: 6}
    expect: {10.4.1-1: needs-data}
  - name: 10.4.1 a long lapped wave that fails on its holes alone
    subject: V1
    given: {waveLength: 400, longitudinalSeam: lap, boltsPerWave: 2, holeDiameter: 22, Mx: 30}
    expect: {10.4.1-1: fail}
  # A square wave has 5 x 310/200 mm2/mm.
  - name: 10.4.1 catalogue values beyond any wave
    subject: V1
    given: {area: 50, inertia: 900000, modulus: 9000}
    expect: {A: 7.75 mm2/mm, I: 5877.08 mm4/mm, W: 213.712 mm3/mm}
  - name: 10.4.1 a lap has at least two holes to a wave
    subject: V1
    given: {boltsPerWave: 4, holeDiameter: 22}
    expect: {n_least: 2}
