format: 1
from: example-design.yaml
subject: B1
examples:
  - name: 6.2.1 no end moments
    given: {M1: 0, M2: 0}
    expect: {k_M: 1, M_max: 500 kN*m}
  - name: 6.2.1 formula 6.2.1-1 is not met
    given: {Mx: -916}
    expect: {6.2.1-1: fail}
  - name: 6.2.1-a bending strength
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 1000 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      Mx: 915 kN*m}
    expect: {W_nx: 3.0000e+06 mm3, W_ny: 250000 mm3, gamma_y: 1.2, 6.2.1-1: pass 1}
  - name: 6.2.1-b bending strength
    subject: G1
    given: {flangeWidth: 350 mm, flangeThickness: 20 mm, webDepth: 1200 mm, webThickness: 5 mm, steel: Q345B, situation: persistent,
      Mx: 2000 kN*m, My: 50 kN*m}
    expect: {W_nx: 8.4000e+06 mm3, W_ny: 816670 mm3, gamma_y: 1.0, 6.2.1-1: fail 1.0146}
  - name: 6.2.2 formula 6.2.2-1 is not met
    given: {V: -526}
    expect: {6.2.2-1: fail}
  - name: 6.2.2 formula 6.2.2-1 is met
    given: {V: 100, openingDiameter: 660, openingShape: single-round}
    expect: {6.2.2-1: pass 0.560224}
  - name: 6.2.2 formula 6.2.2-1 has no answer
    given: {openingDiameter: 670, openingShape: single-round}
    expect: {6.2.2-1: outside-scope}
  - name: 6.2.2 formula 6.2.2-1 has no answer (2)
    given: {openingDiameter: 200, openingShape: other}
    expect: {6.2.2-1: outside-scope}
  - name: 6.2.2-a shear strength
    given: {webDepth: 1000 mm, webThickness: 3 mm, steel: Q345B, situation: persistent, V: 525 kN}
    expect: {A_wn: 3000 mm2, 6.2.2-1: pass 1}
  - name: 6.2.3 a deep wave is flagged
    given: {waveDepth: 50}
    expect: {6.9.7/main-beam: pass caution}
  - name: 6.2.3 the usual wave is not
    expect: {6.9.7/main-beam: pass no-caution}
  - name: 6.2.3 another scheme takes the deflection of the analysis
    given: {loadScheme: other-span, deflection: -20}
    expect: {Delta: 20 mm}
  - name: 6.2.3-a deflection with web shear
    subject: R1
    given: {flangeWidth: 200 mm, flangeThickness: 10 mm, webDepth: 900 mm, webThickness: 2.5 mm, span: 21000 mm, loadScheme: simple-uniform,
      serviceLoad: 4.8 kN/m, building: {roofSlope: 2 %}}
    expect: {Delta_M: 72.846 mm, Delta: 74.63 mm, 6.9.7/slope-2.00: fail 1.0661}
  - name: 6.2.3-b deflection with web shear
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 600 mm, webThickness: 3 mm, span: 3500 mm, servicePointLoad: 70 kN, serviceLoad: null,
     
      loadScheme: cantilever-point}
    expect: {Delta_M: 8.9933 mm, Delta: 11.059 mm, 6.9.7/main-beam: pass 0.63195}
  - name: 6.2.5 both flanges are compressed
    given: {M2: -200, bottomSupportSpacing: 6000}
    expect: {l_b: 6000 mm}
  - name: 6.2.5 the top flange governs in sagging
    given: {M2: -200, bottomSupportSpacing: 3000}
    expect: {l_b: 4500 mm}
  - name: 6.2.5 formula 6.2.5-1 does not apply
    given: {deck: true}
    expect: {6.2.5-1: not-applicable}
  - name: 6.2.5 formula 6.2.5-1 is not met
    given: {deck: true, Mx: -700}
    expect: {6.2.5-1: fail}
  - name: 6.2.5 formula 6.2.5-1 lacks data
    given: {momentFactor: null}
    expect: {6.2.5-1: needs-data beam.momentFactor}
  - name: 6.2.5 formula 6.2.5-1 is met
    subject: K1
    given: {N: -50, momentFactor: 1, Mx: 520}
    expect: {6.2.5-1: pass 0.79563}
  - name: 6.2.5 formula 6.2.5-1 does not apply (2)
    subject: K1
    expect: {6.2.5-1: not-applicable}
  - name: 6.2.5-a lateral-torsional buckling
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 1000 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      topSupportSpacing: 4500 mm, Mx: 520 kN*m, momentFactor: 1.0}
    expect: {M_cr: 1610.6 kN*m, n_b: 1.2549, lambda_b: 0.80163, phi_b: 0.71428, 6.2.5-1: pass 0.79563}
  - name: 6.2.5-b lateral-torsional buckling
    given: {flangeWidth: 300 mm, flangeThickness: 16 mm, webDepth: 900 mm, webThickness: 4 mm, steel: Q235B, situation: seismic,
      topSupportSpacing: 1500 mm, Mx: 1200 kN*m, momentFactor: 1.0}
    expect: {M_cr: 29870 kN*m, n_b: 1.3786, lambda_b: 0.18436, phi_b: 1.0, 6.2.5-1: fail 1.0336}
  - name: 6.2.5 a small weak-axis moment is left to the reviewer
    subject: B1
    given: {Mx: 620, My: 7.6}
    expect: {6.2.5-1: pass 0.94863}
  - name: 6.2.5 a larger one that would fail it has no answer
    subject: B1
    given: {Mx: 620, My: 7.7}
    expect: {6.2.5-1: outside-scope}
  - name: 6.2.5 and one that would not fail it passes
    subject: B1
    given: {Mx: 400, My: 20}
    expect: {6.2.5-1: pass 0.61202}
  - name: 6.2.5 a sagging end loads the top flange too
    subject: B1
    given: {Mx: -500, M1: -500, M2: 480, topSupportSpacing: 9000}
    expect: {l_b: 9000 mm}
