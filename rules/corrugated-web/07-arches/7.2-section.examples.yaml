format: 1
from: example-design.yaml
subject: A1
examples:
  - name: 7.2.1 formula 7.2.1-1 is met
    given: {N: 840, Mx: -336, My: 21}
    expect: {7.2.1-1: pass 0.79235}
  - name: 7.2.1 formula 7.2.1-1 is not met
    given: {N: -840, Mx: 700}
    expect: {7.2.1-1: fail}
  - name: 7.2.2 formula 7.2.2-1 is met
    given: {V: -200}
    expect: {7.2.2-1: pass 0.52381}
  - name: 7.2.2-a shear strength of arches
    given: {webDepth: 900 mm, webThickness: 3 mm, steel: Q345B, situation: persistent, V: 450 kN}
    expect: {A_wn: 2700 mm2, 7.2.2-1: fail 1.0476}
  - name: 7.2.3 slenderness is not met
    given: {webDepth: 1500}
    expect: {7.2.3/slenderness: fail}
  - name: 7.2.3 thickness is met
    given: {webThickness: 2}
    expect: {7.2.3/thickness: pass 1}
  - name: 7.2.3 thickness is not met
    given: {webThickness: 1.8}
    expect: {7.2.3/thickness: fail}
  - name: 7.2.3-a webs of arches
    given: {webDepth: 1200 mm, webThickness: 2 mm, steel: Q235B}
    expect: {7.2.3/slenderness: pass 1, 7.2.3/thickness: pass 1}
  - name: 7.2.4 width is met
    given: {flangeWidth: 150}
    expect: {7.2.4/width: pass 1}
  - name: 7.2.4 width is not met
    given: {flangeWidth: 140}
    expect: {7.2.4/width: fail}
  - name: 7.2.4 outstand is not met
    given: {flangeThickness: 11}
    expect: {7.2.4/outstand: fail}
  - name: 7.2.4-a flanges of arches
    given: {flangeWidth: 300 mm, flangeThickness: 12 mm, outerAmplitude: 21 mm, outerWaveLength: 153.5 mm, steel: Q345B}
    expect: {alpha_1: 0.14, beta_1: 1.0233, nu_f: 1.2309, 7.2.4/outstand: pass 0.94648, 7.2.4/width: pass 0.5}
  - name: 7.2.5 formula 7.2.6-1 has no answer
    given: {amplitudeDifference: 11}
    expect: {7.2.6-1: outside-scope}
  - name: 7.2.5 formula 7.2.6-1 is not met
    given: {amplitudeDifference: 11, V: 500}
    expect: {7.2.6-1: fail}
  - name: 7.2.5 formula 7.2.6-1 has no answer (2)
    given: {openingDiameter: 100}
    expect: {7.2.6-1: outside-scope}
  - name: 7.2.5-a shear buckling of arches
    given: {webDepth: 800 mm, webThickness: 3 mm, steel: Q235B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm,
      situation: persistent, span: 30000 mm, rise: 6000 mm, amplitudeDifference: 2.2 mm, V: 260 kN, axis: circular}
    expect: {k_L: 6.9323, tau_crL: 1442.1 MPa, k_G: 90.243, tau_crG: 1799.3 MPa, tau_crI: 1125.3 MPa, lambda_s: 0.34723, S: 33104 mm,
      phi_sa: 0.9578, 7.2.6-1: pass 0.90485}
  - name: 7.2.5-b shear buckling of arches
    given: {webDepth: 1800 mm, webThickness: 4 mm, steel: Q345B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm,
      situation: persistent, span: 60000 mm, rise: 15000 mm, amplitudeDifference: 2.9 mm, V: 1050 kN, axis: circular}
    expect: {k_L: 5.8954, tau_crL: 2180.3 MPa, k_G: 85.432, tau_crG: 388.53 MPa, tau_crI: 382.51 MPa, lambda_s: 0.72162, S: 69547 mm,
      phi_sa: 0.78699, 7.2.6-1: fail 1.0589}
  - name: 7.2.6 the middle branch begins at 0.6
    given: {amplitudeDifference: 0, outerAmplitude: 22.5}
    pin: {lambda_s: 0.6}
    expect: {phi_sa: 0.865}
  - name: 7.2.6-a shear buckling factor of arches
    given: {amplitudeDifference: 5 mm, webDepth: 1000 mm}
    pin: {lambda_s: 1.2}
    expect: {phi_sa: 0.42882}
  # The outer amplitude is 4.3 mm below the mean, which leaves at most 632 kN.
  - name: 7.2.6 the outer amplitude shows a difference
    subject: A1
    given: {span: 20000, rise: 6000, webDepth: 1500, outerAmplitude: 18.2, outerWaveLength: 160, amplitudeDifference: 0, V: 650}
    expect: {r_a: 0.00286667, 7.2.6-1: fail caution}
  - name: 7.2.4 an outer wave deeper and shorter than the mean
    subject: A1
    given: {outerAmplitude: 45, outerWaveLength: 100}
    expect: {alpha_1: 0.15, beta_1: 1}
  - name: 7.2.5 the panel of a stiffened arch would decide
    subject: A1
    given: {webDepth: 2400, V: 1000, stiffenedLengths: corrugated-web}
    expect: {7.2.6-1: needs-data}
  - name: 7.2.5 an arch with no stiffeners is one panel
    subject: A1
    given: {webDepth: 2400, V: 1000, stiffenedLengths: none}
    expect: {7.2.6-1: fail}
  - name: 7.2.5 no stiffeners would save it
    subject: A1
    given: {webDepth: 2400, V: 1250, stiffenedLengths: corrugated-web}
    expect: {7.2.6-1: fail}
