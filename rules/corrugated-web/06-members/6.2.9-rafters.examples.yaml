format: 1
from: example-design.yaml
subject: R1
examples:
  - name: 6.2.9 effective-length is met
    given: {N: 50, effectiveLengthY: 3000}
    expect: {6.2.9/effective-length: pass 1}
  - name: 6.2.9 effective-length is not met
    given: {N: 50, effectiveLengthY: 2900}
    expect: {6.2.9/effective-length: fail}
  - name: 6.2.9 effective-length is met (2)
    given: {N: 50, bottomRestraint: ties, effectiveLengthY: 12000}
    expect: {6.2.9/effective-length: pass 1}
  - name: 6.2.9 effective-length is not met (2)
    given: {N: 50, bottomRestraint: ties, effectiveLengthY: 11000}
    expect: {6.2.9/effective-length: fail}
  - name: 6.2.9 purlins is met
    given: {bottomRestraint: ties}
    expect: {6.2.9/purlins: pass}
  - name: 6.2.9 purlins is not met
    given: {bottomRestraint: purlins}
    expect: {6.2.9/purlins: fail}
  - name: 6.2.9 both-sides is met
    given: {flyBrace: {sides: 2}}
    expect: {6.2.9/both-sides: pass}
  - name: 6.2.9 both-sides is not met
    given: {flyBrace: {sides: 1}}
    expect: {6.2.9/both-sides: fail}
  - name: 6.2.9 upper-end is met
    given: {flyBrace: {heightAbovePurlinAxis: 0}}
    expect: {6.2.9/upper-end: pass}
  - name: 6.2.9 upper-end is not met
    given: {flyBrace: {heightAbovePurlinAxis: -10}}
    expect: {6.2.9/upper-end: fail}
  - name: 6.2.9 one-sided is asked
    given: {flyBraceCount: 1, flyBrace: {sides: 1}}
    expect: {6.2.9/one-sided: manual}
  - name: 6.2.9 one-sided braces give no restraint
    given: {flyBrace: {sides: 1}}
    expect: {M_cr: 245.349 kN*m}
  - name: 6.2.9 uniform bending with braces
    given: {effectiveLengthY: 3000}
    expect: {M_cru: 1286.41 kN*m}
  - name: 6.2.9 stiff purlins give full restraint
    given: {flyBrace: {purlinInertia: 500000000}}
    expect: {M_cr: 3595.22 kN*m}
  - name: 6.2.9 weak purlins and reversed moments
    given: {M2: 500, flyBrace: {purlinInertia: 500000}}
    expect: {xi: 1000, C_O: 2.3}
  - name: 6.2.9 fifty braces are beyond the table
    given: {flyBraceCount: 50}
    expect: {A_n: 2.25697}
  - name: 6.2.9 two braces by the formula of the commentary
    given: {flyBraceCount: 2}
    expect: {A_n11: 1.46184}
  - name: 6.2.9 uneven braces
    given: {flyBrace: {evenlySpaced: false}}
    expect: {6.2.5-1: outside-scope}
  - name: 6.2.9-a lateral support of rafters and the effect of fly braces
    given: {flangeWidth: 250 mm, flangeThickness: 14 mm, webDepth: 1200 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      bottomSupportSpacing: 12000 mm, flyBrace: {purlinSpan: 9000 mm, purlinInertia: 4.4e6 mm4, purlinOffset: 1080 mm}, Mx: -850 kN*m,
      flyBraceCount: 3, M2: -425 kN*m}
    expect: {K_Z: 743.15 kN*m, K_ZA: 3180.6 kN*m, K_ZB: 16269 kN*m, xi: 1856.2, C_A: 1.2514, C_B: 1.0609, M_crB: 5336.2 kN*m,
      M_cr: 1759.6 kN*m, n_b: 1.1811, lambda_b: 0.90745, phi_b: 0.62662, 6.2.5-1: fail 1.0589}
  - name: 6.2.9-b lateral support of rafters and the effect of fly braces
    given: {flangeWidth: 200 mm, flangeThickness: 10 mm, webDepth: 800 mm, webThickness: 2.5 mm, steel: Q345B, situation: persistent,
      bottomSupportSpacing: 9000 mm, flyBrace: {purlinSpan: 7500 mm, purlinInertia: 5.4e6 mm4, purlinOffset: 750 mm}, Mx: -390 kN*m,
      flyBraceCount: 2, M2: 0 kN*m}
    expect: {K_Z: 1046.3 kN*m, K_ZA: 312.91 kN*m, K_ZB: 2425.2 kN*m, xi: 5079.4, C_A: 1.4367, C_B: 1.1833, M_crB: 1459.3 kN*m,
      M_cr: 1027.6 kN*m, n_b: 1.2547, lambda_b: 0.73292, phi_b: 0.76055, 6.2.5-1: fail 1.0508}
  - name: 6.2.9-c lateral support of rafters and the effect of fly braces
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 1000 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      bottomSupportSpacing: 6000 mm, flyBrace: {purlinSpan: 7500 mm, purlinInertia: 5.4e6 mm4, purlinOffset: 900 mm}, Mx: -640 kN*m,
      flyBraceCount: 1, M2: -320 kN*m}
    expect: {K_Z: 1094.5 kN*m, K_ZD: 7648.5 kN*m, C_O: 1.3, C_B: 1.1312, M_crO: 1190.7 kN*m, M_crB: 4067.1 kN*m, M_cr: 1602.3 kN*m,
      n_b: 1.2549, lambda_b: 0.80371, phi_b: 0.71289, 6.2.5-1: pass 0.98115}
  - name: 6.2.9-d lateral support of rafters and the effect of fly braces
    given: {flyBraceCount: 12}
    expect: {A_n: 2.06, A_n11: 2.0561}
  # With its fly braces the rafter resists 596 kN*m in uniform bending.
  - name: 6.2.9 hogging ends under a larger sagging moment
    subject: R1
    given: {Mx: 400, M1: -350, M2: -350}
    expect: {M_cr: 1286.41 kN*m, 6.2.5-1: pass}
  # 30/318.5 + 400/596 = 0.77.
  - name: 6.2.9 thrust leaves the fly braces at work
    subject: R1
    given: {N: 30, Mx: -400, effectiveLengthY: 12000}
    expect: {M_cru: 1286.41 kN*m, 6.4.3-1: pass}
  - name: 6.2.9 but not beyond the ties
    subject: R1
    given: {N: 30, bottomSupportSpacing: 6000, effectiveLengthY: 12000}
    expect: {M_cru: 245.349 kN*m}
  # The top flange buckles at 419.45 kN*m of sagging, which is half the largest moment.
  - name: 6.2.9 a sagging end with few purlins
    subject: R1
    given: {M1: -500, M2: 250, topSupportSpacing: 9000, N: 30, effectiveLengthY: 3000}
    expect: {M_cr: 838.9 kN*m, 6.2.9/effective-length: fail 3}
  - name: 6.2.9 a hogging rafter does not need its purlins
    subject: R1
    given: {topSupportSpacing: 9000, N: 30, effectiveLengthY: 3000}
    expect: {M_cr: 1286.41 kN*m, 6.2.9/effective-length: pass 1}
  - name: 6.2.9 a failure that rests on equal end moments
    subject: R1
    given: {Mx: -620}
    expect: {6.2.5-1: needs-data rafter.forces.M2}
  - name: 6.2.9 the same with the end moments given
    subject: R1
    given: {Mx: -620, M2: -620}
    expect: {6.2.5-1: fail}
  - name: 6.2.9 uneven braces that are not needed
    subject: R1
    given: {Mx: -100, flyBrace: {evenlySpaced: false}}
    expect: {6.2.5-1: pass}
  - name: 6.2.9 the ties give the effective length
    subject: R1
    given: {N: 50, bottomRestraint: ties}
    expect: {6.2.9/effective-length: pass 1 assumed}
  - name: 6.2.9 a box cannot count its fly braces
    subject: R1
    given: {section: box, modulusX: 3000000, modulusY: 250000, criticalMoment: 300}
    expect: {6.2.5-1: outside-scope}
  - name: 6.2.9 a box that does not need them
    subject: R1
    given: {section: box, modulusX: 3000000, modulusY: 250000, criticalMoment: 3000}
    expect: {6.2.5-1: pass}
