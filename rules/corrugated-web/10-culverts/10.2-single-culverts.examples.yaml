format: 1
from: example-design.yaml
subject: U1
examples:
  - name: 10.2.1 bolt holes
    given: {plateThickness: 6.4}
    expect: {A_n: 6.53186 mm2/mm, W_n: 136.499 mm3/mm}
  - name: 10.2.1 a long wave needs its net section
    given: {plateThickness: 6.3}
    expect: {A_n: unknown}
  - name: 10.2.1 formula 10.2.1-1 has no answer
    given: {construction: mined}
    expect: {10.2.1-1: outside-scope}
  - name: 10.2.1-a section strength of single culverts
    given: {netArea: 5.3 mm2/mm, netModulus: 62 mm3/mm, steel: Q345B, N: 600 kN/m, Mx: 14 kN*m/m, situation: persistent}
    expect: {N_pf: 1616.5 N/mm, M_pf: 20801 N*mm/mm, 10.2.1-1: pass 0.86475}
  - name: 10.2.1-b section strength of single culverts
    given: {netArea: 5.3 mm2/mm, netModulus: 62 mm3/mm, steel: Q345B, N: -300 kN/m, Mx: -20 kN*m/m, situation: persistent}
    expect: {N_pf: 1616.5 N/mm, M_pf: 20801 N*mm/mm, 10.2.1-1: fail 1.0219}
  - name: 10.2.2 formula 10.2.2-1 is not met
    given: {N: 320}
    expect: {10.2.2-1: fail}
  - name: 10.2.2 formula 10.2.2-1 is met
    given: {shape: round, arcRadius: 3000, arcHalfAngle: 90, arcRiseRatio: 0.5}
    expect: {10.2.2-1: pass 0.70718}
  - name: 10.2.2-a buckling of culverts under thrust
    given: {waveLength: 381 mm, waveDepth: 140 mm, plateThickness: 7 mm, steel: Q345B, shape: circular-arch, span: 6000 mm, rise: 3000 mm,
      bucklingReduction: 0.9, N: 220 kN/m, situation: persistent}
    expect: {A: 8.908 mm2/mm, I: 19571 mm4/mm, n: 0.5, R: 3000 mm, alpha: 1.5708 rad, q_y: 1.0244 N/mm2, q_cr: 0.44796 N/mm2,
      lambda_n: 1.5122, m: 1.15, k: 2.15, phi: 0.12722, 10.2.2-1: pass 0.70718}
  - name: 10.2.2-b buckling of culverts under thrust
    given: {waveLength: 200 mm, waveDepth: 55 mm, plateThickness: 5 mm, steel: Q235B, span: 3000 mm, bucklingReduction: 1.0, N: 150 kN/m,
      situation: persistent, shape: round}
    expect: {10.2.2-1: outside-scope}
  - name: 10.2.3 formula 10.2.3-1 is not met
    given: {Mx: -50}
    expect: {10.2.3-1: fail}
  - name: 10.2.3-a buckling of culverts under thrust and moment
    given: {waveLength: 381 mm, waveDepth: 140 mm, plateThickness: 6 mm, steel: Q235B, shape: circular-arch, span: 5000 mm, rise: 3500 mm,
      bucklingReduction: 1.0, N: 260 kN/m, Mx: 30 kN*m/m, situation: seismic}
    expect: {A: 7.6354 mm2/mm, I: 16775 mm4/mm, n: 0.7, R: 2642.9 mm, alpha: 1.9011 rad, q_y: 0.67894 N/mm2, q_cr: 0.32402 N/mm2,
      lambda_n: 1.4475, m: 1.31, k: 1.81, phi: 0.17452, W: 229.8 mm3/mm, 10.2.3-1: pass 0.99317}
  - name: 10.2.4 formula 10.2.4-1 is not met
    given: {plateThickness: 3.4}
    expect: {10.2.4-1: fail}
  - name: 10.2.4 formula 10.2.4-1 has no answer
    given: {plateThickness: 4.5}
    expect: {10.2.4-1: outside-scope}
  - name: 10.2.4-a slenderness of the wave
    given: {plateThickness: 3.5 mm, steel: Q235B}
    pin: {s: 495.6 mm}
    expect: {r_s: 70.8, kappa: 17.576, lambda_p: 0.59998, 10.2.4-1: pass 1}
  - name: 10.2.4-b slenderness of the wave
    given: {waveLength: 400 mm, waveDepth: 150 mm, plateThickness: 4 mm, steel: Q345B}
    expect: {r_s: 64.074, kappa: 16.096, lambda_p: 0.68748, 10.2.4-1: outside-scope}
  - name: 10.2.4-c slenderness of the wave
    given: {waveLength: 381 mm, waveDepth: 140 mm, plateThickness: 6 mm, steel: Q345B}
    expect: {r_s: 40.404, kappa: 10.889, lambda_p: 0.52707, 10.2.4-1: pass 0.57068}
  - name: 10.2.5 combination lacks data
    expect: {10.2.5/combination: needs-data}
  - name: 10.2.5 is met
    given: {situation: transient}
    expect: {10.2.5: pass}
  - name: 10.2.5-a strength during construction
    given: {netArea: 5.3 mm2/mm, netModulus: 62 mm3/mm, steel: Q345B, N: 600 kN/m, Mx: 14 kN*m/m, situation: transient}
    expect: {N_pf: 1616.5 N/mm, M_pf: 20801 N*mm/mm, 10.2.5: fail 1.0442}
  - name: 10.2.1 a computed net section is printed as an assumption
    expect: {10.2.1-1: pass assumed}
  - name: 10.2.1 a net area cannot exceed the gross area
    given: {netArea: 20}
    expect: {A_n: 8.0261 mm2/mm}
  - name: 10.2.1 three rows put two holes in a section
    subject: U1
    given: {plateThickness: 8, boltsPerWave: 6, lap: {pitch: 76, lengthwisePitch: 190.5}, N: 245, Mx: 45}
    expect: {n_most: 2, 10.2.1-1: pass}
  - name: 10.2.1 a closer pitch puts three
    subject: U1
    given: {boltsPerWave: 6, lap: {pitch: 76, lengthwisePitch: 127}}
    expect: {n_most: 3}
  - name: 10.2.1 a wider one no fewer than two
    subject: U1
    given: {lap: {pitch: 76, lengthwisePitch: 381}}
    expect: {n_most: 2}
  - name: 10.2.1 one row puts them all
    subject: U1
    given: {lap: {pitch: 0}}
    expect: {n_least: 4}
  - name: 10.2.1 the rows would decide
    subject: U1
    given: {Mx: 55, situation: transient}
    expect: {10.2.1-1: needs-data, 10.2.5: needs-data}
  - name: 10.2.1 gross properties stated as net
    subject: U1
    given: {plateThickness: 6, boltsPerWave: 2, netArea: 7.63, netModulus: 229, N: 200, Mx: 68}
    expect: {10.2.1-1: fail caution}
  - name: 10.2.1 a long wave that fails on its holes alone
    subject: U1
    given: {plateThickness: 6, Mx: 68, situation: transient}
    expect: {10.2.1-1: fail, 10.2.5: fail}
  - name: 10.2.1 a long wave that may hold
    subject: U1
    given: {plateThickness: 6, situation: transient}
    expect: {10.2.1-1: needs-data, 10.2.5: needs-data}
  - name: 10.2.1 a hole smaller than its bolt
    subject: U1
    given: {holeDiameter: 10}
    expect: {A_nmax: 8.17311 mm2/mm}
  # A square wave has 7 x 661/381 mm2/mm.
  - name: 10.2.1 catalogue values beyond any wave
    subject: U1
    given: {area: 50, inertia: 900000, modulus: 9000}
    expect: {A: 12.1444 mm2/mm, I: 59556.9 mm4/mm, W: 850.813 mm3/mm}
  - name: 10.2.2 an arc that the pipe belies
    subject: U1
    given: {shape: round, arcRadius: 1000, arcHalfAngle: 90, arcRiseRatio: 0.9}
    expect: {R: 3000 mm, n: 0.5}
  # With two holes to a wave the wall resists 69.6 kN*m/m, and with four 49.9.
  - name: 10.2.1 just beyond four holes
    subject: U1
    given: {N: 0, Mx: 52, situation: transient}
    expect: {10.2.1-1: needs-data, 10.2.5: needs-data}
  - name: 10.2.1 just beyond two holes
    subject: U1
    given: {N: 0, Mx: 72, situation: transient}
    expect: {10.2.1-1: fail, 10.2.5: fail}
  # At 6 mm it resists 60.0 kN*m/m with two holes.
  - name: 10.2.1 a long wave just beyond its holes
    subject: U1
    given: {plateThickness: 6, N: 0, Mx: 62, situation: transient}
    expect: {10.2.1-1: fail, 10.2.5: fail}
  - name: 10.2.1 holes with no word on the seam are those of a lap
    subject: U1
    given: {plateThickness: 6, longitudinalSeam: null}
    expect: {10.2.1-1: needs-data culvert.netArea}
  - name: 10.2.1 a stated net section needs no hole size
    subject: U1
    given: {holeDiameter: null, netArea: 7}
    expect: {A_n: 7 mm2/mm}
