format: 1
from: example-design.yaml
subject: B1
examples:
  - name: 5.2.2 two holes in each flange
    given: {holesPerFlange: 2, holeDiameter: 22, holeGauge: 140}
    expect: {W_nx: 2.472e+06 mm3, W_ny: 208264 mm3}
  - name: 5.2.2 a box takes its properties from the design
    given: {section: box, modulusX: 3000000, modulusY: 400000}
    expect: {A_f: unknown, A_w: 6000 mm2, 6.2.1-1: pass 0.546448}
  - name: 5.2.2 a tapered member
    given: {smallEndWebDepth: 500, depthAtMoment: 800}
    expect: {W_x: 2400000 mm3, A_w: 1500 mm2}
  - name: 5.2.4 a shallow wave is no shorter than its wavelength
    given: {waveDepth: 10}
    expect: {s: 150 mm}
  - name: 5.2.4 the floor on beta
    subject: A1
    given: {amplitudeDifference: 10.4}
    expect: {beta: 0.9, waveStudied: false}
  - name: 5.2.4-a equivalent stiffness of members and arches
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 1000 mm, webThickness: 3 mm, wave: sinusoidal, waveDepth: 45 mm,
      waveLength: 150 mm}
    expect: {s: 179.5 mm, I_z1: 832.63 mm3, EI_x: 3.0900e+14 N*mm2, EI_y: 6.4375e+12 N*mm2, K_v: 198050 kN, GI_t: 2.3463e+10 N*mm2,
      EI_w: 1.6482e+18 N*mm4}
  - name: 5.2.6 a sine wave
    subject: W1
    given: {wave: sinusoidal, waveDepth: 45, waveLength: 150, plateThickness: 3}
    expect: {D_x: 1.71522e+08 N*mm}
  - name: 5.2.6 unequal crests and troughs
    subject: W1
    given: {waveDepth: 60, troughWidth: 50, plateThickness: 5}
    expect: {D_x: 6.27582e+08 N*mm}
  - name: 5.2.6-a orthotropic rigidities of walls
    subject: W1
    given: {plateThickness: 5 mm, waveDepth: 60 mm, crestWidth: 100 mm, slopeRun: 80 mm, troughWidth: 100 mm}
    expect: {q: 360 mm, s: 400 mm, D_x: 6.8667e+08 N*mm, D_y: 2.1223e+06 N*mm, H_s: 1.8340e+06 N*mm}
  - name: 5.2.6-b orthotropic rigidities of walls
    subject: W2
    given: {plateThickness: 4 mm, waveDepth: 45 mm, crestWidth: 120 mm, slopeRun: 60 mm, troughWidth: 50 mm}
    expect: {q: 290 mm, s: 320 mm, D_x: 1.9576e+09 N*mm, D_y: 7.2698e+06 N*mm, H_s: 8.9626e+08 N*mm}
  - name: 5.2.2 properties beyond the plates of a box
    subject: B1
    given: {section: box, modulusX: 4000000, radiusX: 700}
    expect: {W_x: 3072000 mm3, i_x: 512 mm}
  - name: 5.2.2 tube flanges are taken at their word
    subject: B1
    given: {section: tube-flanges, modulusX: 4000000}
    expect: {W_x: 4000000 mm3}
  - name: 5.2.2 properties with no section named
    subject: B1
    given: {modulusX: 2000000, flangeArea: 7000}
    expect: {W_x: 2000000 mm3, A_f: 6000 mm2, 6.2.1-1: pass caution}
  - name: 5.2.2 a hole size with no count
    subject: B1
    given: {holeDiameter: 22}
    expect: {6.2.1-1: needs-data beam.holesPerFlange}
  - name: 5.2.2 depths beyond the large end
    subject: B1
    given: {smallEndWebDepth: 600, depthAtMoment: 1200, depthAtShear: 1100}
    expect: {h_M: 1000 mm, h_V: 1000 mm}
