format: 1
from: example-design.yaml
subject: B1
examples:
  - name: 6.9.1 dynamic-tie is met
    subject: S1
    given: {N: -100, effectiveLengthX: 3000, dynamicLoad: true, effectiveLengthY: 18000}
    expect: {6.9.1/dynamic-tie: pass 0.997661}
  - name: 6.9.1 dynamic-tie is not met
    subject: S1
    given: {N: -100, effectiveLengthX: 3000, dynamicLoad: true, effectiveLengthY: 18100}
    expect: {6.9.1/dynamic-tie: fail}
  - name: 6.9.1 tie is met
    subject: S1
    given: {N: -100, effectiveLengthX: 3000, effectiveLengthY: 25000}
    expect: {6.9.1/tie: pass 0.989743}
  - name: 6.9.1 tie is not met
    subject: S1
    given: {N: -100, effectiveLengthX: 3000, effectiveLengthY: 25300}
    expect: {6.9.1/tie: fail}
  - name: 6.9.1 column is met
    subject: K1
    expect: {6.9.1/column: pass 0.34641}
  - name: 6.9.1 strut is met
    subject: S1
    given: {belowCraneBeam: true, effectiveLengthY: 12900}
    expect: {6.9.1/strut: pass 0.993043}
  - name: 6.9.1 strut is not met
    subject: S1
    given: {belowCraneBeam: true, effectiveLengthY: 13100}
    expect: {6.9.1/strut: fail}
  - name: 6.9.1 strut is met (2)
    subject: S1
    given: {belowCraneBeam: false, effectiveLengthY: 15800}
    expect: {6.9.1/strut: pass 0.995142}
  - name: 6.9.1 strut is not met (2)
    subject: S1
    given: {belowCraneBeam: false, effectiveLengthY: 15900}
    expect: {6.9.1/strut: fail}
  - name: 6.9.1 other does not apply
    subject: building
    expect: {6.9.1/other: not-applicable}
  - name: 6.9.1-a slenderness limits
    subject: K1
    given: {flangeWidth: 180 mm, flangeThickness: 8 mm, webDepth: 450 mm, webThickness: 2 mm, wave: sinusoidal, waveDepth: 45 mm,
      waveLength: 150 mm, effectiveLengthX: 16000 mm, effectiveLengthY: 9500 mm}
    expect: {lambda_0x: 71.801, lambda_y: 182.83, 6.9.1/column: fail 1.0157}
  - name: 6.9.2 beside a dash
    pin: {alpha_1: 0.06, beta_1: 2.0}
    expect: {nu_f: 1.04338}
  - name: 6.9.2 the cap beyond the table
    pin: {alpha_1: 0.42, beta_1: 1.0}
    expect: {nu_f: 1.28}
  - name: 6.9.2 the first cell
    pin: {alpha_1: 0.02, beta_1: 0.4}
    expect: {nu_f: 1.15}
  - name: 6.9.2 the last cell
    pin: {alpha_1: 0.4, beta_1: 3.0}
    expect: {nu_f: 1.14}
  - name: 6.9.2 just inside the commentary
    pin: {alpha_1: 0.1, beta_1: 2.65}
    expect: {nu_f: 1.04411}
  - name: 6.9.2 too long a wave
    given: {flangeThickness: 11}
    pin: {alpha_1: 0.1, beta_1: 2.75}
    expect: {nu_f: unknown}
  - name: 6.9.2 width is met
    given: {flangeWidth: 150}
    expect: {6.9.2/width: pass 1}
  - name: 6.9.2 width is not met
    given: {flangeWidth: 140}
    expect: {6.9.2/width: fail}
  - name: 6.9.2 outstand does not apply
    given: {Mx: 0}
    expect: {6.9.2/outstand: not-applicable}
  - name: 6.9.2 width is met (2)
    subject: CB
    given: {topFlangeWidth: 150}
    expect: {6.9.2/width: pass 1}
  - name: 6.9.2 width is not met (2)
    subject: CB
    given: {topFlangeWidth: 140}
    expect: {6.9.2/width: fail}
  - name: 6.9.2 outstand is met
    subject: CB
    given: {Mx: -100, bottomFlangeThickness: 16}
    expect: {6.9.2/outstand: pass 0.508924}
  - name: 6.9.2 outstand is not met
    subject: CB
    given: {Mx: -100, bottomFlangeThickness: 8}
    expect: {6.9.2/outstand: fail}
  - name: 6.9.2-a width and outstand of flanges
    given: {flangeWidth: 250 mm, flangeThickness: 8 mm, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm, steel: Q345B}
    expect: {alpha_1: 0.18, beta_1: 1.2, nu_f: 1.24, 6.9.2/outstand: fail 1.0178, 6.9.2/width: pass 0.6}
  - name: 6.9.2-b width and outstand of flanges
    given: {flangeWidth: 180 mm, flangeThickness: 6 mm, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm, steel: Q235B}
    expect: {alpha_1: 0.25, beta_1: 1.6667, nu_f: 1.2217, 6.9.2/outstand: pass 0.81855, 6.9.2/width: pass 0.83333}
  - name: 6.9.2-c width and outstand of flanges
    pin: {alpha_1: 0.22, beta_1: 1.8}
    expect: {nu_f: 1.17, nu_17: 1.1744}
  - name: 6.9.9 is met
    given: {openingDiameter: 660}
    expect: {6.9.9: pass 0.99}
  - name: 6.9.9 is not met
    given: {openingDiameter: 670}
    expect: {6.9.9: fail}
  - name: 6.9.10 thick-web is met
    given: {webWeld: single-sided, webThickness: 4}
    expect: {6.9.10/thick-web: pass 1}
  - name: 6.9.10 thick-web is not met
    given: {webWeld: single-sided, webThickness: 4.2}
    expect: {6.9.10/thick-web: fail}
  - name: 6.9.10 thick-web is met (2)
    given: {webThickness: 6}
    expect: {6.9.10/thick-web: pass}
  - name: 6.9.10 crane-beam is met
    subject: G1
    expect: {6.9.10/crane-beam: pass}
  - name: 6.9.10 crane-beam is not met
    subject: G1
    given: {webWeld: single-sided, section: box}
    expect: {6.9.10/crane-beam: fail caution}
  - name: 6.9.10-a web-to-flange welds
    subject: R1
    given: {webThickness: 4 mm, webWeld: single-sided}
    expect: {6.9.10/thick-web: pass}
  - name: 6.9.11 is met
    subject: G1
    given: {webWeld: double-sided}
    expect: {6.9.11: pass}
  - name: 6.9.11 is not met
    subject: G1
    given: {webWeld: single-sided}
    expect: {6.9.11: fail}
  # (50 + 22.5)/20 = 3.6 from the far crest, against 15 x 0.825.
  - name: 6.9.2 a short outstand needs no help from the waves
    subject: G1
    given: {section: box, flangeWidth: 400, flangeThickness: 20, flangeOutstand: 50}
    expect: {6.9.2/outstand: pass 0.292816}
  - name: 6.9.2 a wave just short enough for mode I
    subject: B1
    pin: {alpha_1: 0.1, beta_1: 3}
    expect: {sigma_cr1: 693.98 MPa, nu_f: 0.909091}
  - name: 6.9.2 and one just too long
    subject: B1
    pin: {alpha_1: 0.1, beta_1: 3.02}
    expect: {nu_f: unknown}
  - name: 6.9.1 a strut that meets either limit
    subject: S1
    given: {effectiveLengthY: 12900}
    expect: {6.9.1/strut: pass 0.993042}
  - name: 6.9.1 one between the limits
    subject: S1
    given: {effectiveLengthY: 13100}
    expect: {6.9.1/strut: needs-data}
  - name: 6.9.1 one that meets neither
    subject: S1
    given: {effectiveLengthY: 16000}
    expect: {6.9.1/strut: fail 1.00774}
  - name: 6.9.10 a weld on one side is one defect
    subject: G1
    given: {webWeld: single-sided}
    expect: {4.1.3/single-web-weld: fail, 6.9.10/crane-beam: fail repeated, 6.9.11: fail repeated}
