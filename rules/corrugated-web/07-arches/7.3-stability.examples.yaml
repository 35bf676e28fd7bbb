format: 1
from: example-design.yaml
subject: A1
examples:
  - name: 7.3.1 formula 7.3.1-1 is not met
    given: {N: 1600}
    expect: {7.3.1-1: fail}
  - name: 7.3.1 formula 7.3.1-1 has no answer
    given: {amplitudeDifference: 11}
    expect: {7.3.1-1: outside-scope}
  - name: 7.3.1 formula 7.3.1-1 has no answer (2)
    given: {ends: three-hinged}
    expect: {7.3.1-1: outside-scope}
  - name: 7.3.1 formula 7.3.1-1 is met
    given: {rise: 4000}
    expect: {7.3.1-1: pass no-caution}
  - name: 7.3.1 formula 7.3.1-1 is met (2)
    given: {rise: 3900}
    expect: {7.3.1-1: pass caution}
  - name: 7.3.1 formula 7.3.1-1 is met (3)
    given: {rise: 21000, N: 300}
    expect: {7.3.1-1: pass caution}
  - name: 7.3.1-a buckling of arches in compression
    given: {flangeWidth: 300 mm, flangeThickness: 14 mm, webDepth: 800 mm, webThickness: 3 mm, steel: Q345B, wave: sinusoidal,
      waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, span: 40000 mm, rise: 10000 mm, amplitudeDifference: 2 mm, N: 1350 kN,
      axis: circular, ends: pinned}
    expect: {S: 46365 mm, beta: 0.99606, K_v: 157820 kN, K_a: 0.908, lambda_x: 57.956, lambda_e: 61.704, phi_a: 0.61153,
      7.3.1-1: pass 0.86166}
  - name: 7.3.2 a flat parabola
    given: {axis: parabolic, rise: 5000}
    expect: {S: 41609.2 mm}
  - name: 7.3.2 a parabola
    given: {axis: parabolic}
    expect: {S: 45911.7 mm}
  - name: 7.3.3 formula 7.3.3-1 has no answer
    given: {amplitudeDifference: 11}
    expect: {7.3.3-1: outside-scope}
  - name: 7.3.3-a stability of arches with bending
    given: {flangeWidth: 350 mm, flangeThickness: 18 mm, webDepth: 1000 mm, webThickness: 4 mm, steel: Q345B, wave: sinusoidal,
      waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, span: 54000 mm, rise: 13500 mm, amplitudeDifference: 1.8 mm, N: 1600 kN,
      Mx: 900 kN*m, axis: circular, ends: fixed, F2: null}
    expect: {S: 62592 mm, beta: 0.99796, K_v: 263530 kN, K_a: 2.0379, lambda_x: 62.592, lambda_e: 44.941, phi_a: 0.74538,
      7.3.3-1: fail 1.0618}
  - name: 7.3.3-b stability of arches with bending
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 700 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      Mx: 420 kN*m, N: -350}
    expect: {phi_a: 1.0, 7.3.3-1: pass 0.84699}
  - name: 7.3.2 a fixed arch on pins
    subject: A1
    given: {ends: fixed}
    expect: {7.3.2/springings: outside-scope}
  - name: 7.3.2 a fixed arch on rigid springings
    subject: A1
    given: {ends: fixed, F2: {kind: rigid}}
    expect: {7.3.2/springings: none}
  - name: 7.3.2 a pinned springing makes it two-hinged
    subject: A1
    given: {ends: fixed}
    expect: {K_a: 0.908, 7.3.1-1: pass caution}
