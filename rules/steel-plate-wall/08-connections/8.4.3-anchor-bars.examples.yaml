format: 1
from: example-design.yaml
subject: Base
examples:
  - name: 8.4.3 wall thicker than 150 mm has dowels, met
    given: {W1: {thickness: 160}, dowels: true}
    expect: {8.4.3/dowels: pass}
  - name: 8.4.3 wall thicker than 150 mm has dowels, not met
    given: {W1: {thickness: 160}, dowels: false}
    expect: {8.4.3/dowels: fail}
  - name: 8.4.3 shear transfer at the base, met
    given: {W1: {N: 1000, V: 1500}}
    expect: {8.4.3/shear: pass 0.797719}
  - name: 8.4.3 shear transfer at the base, not met
    given: {W1: {N: -1000, V: 1500}}
    expect: {8.4.3/shear: fail}
  - name: 8.4.3 shear transfer at the base, met (2)
    given: {W1: {V: 2000}, shearKey: true, shearKeyResistance: 2500}
    expect: {8.4.3/shear: pass 0.8, V_bars: 0 kN}
  - name: 8.4.3-a base in tension, earthquake
    given: {concrete: C30, W1: {N: -1200, Mx: 1300, V: 600}}
    expect: {alpha_v: 0.43665, alpha_b: 0.88, A_s1: 11781 mm2, 8.4.3-1: pass 0.87908, 8.4.3-2: pass 0.72388}
  - name: 8.4.3 bars under tension, moment and shear, not met
    given: {concrete: C30, W1: {N: -2400, Mx: 2600, V: 1200}}
    expect: {8.4.3-1: fail 1.75816}
  - name: 8.4.3 bars under tension, moment and shear, met
    given: {concrete: C30, W1: {N: -1140, Mx: 1235, V: 570}}
    expect: {8.4.3-1: pass 0.835126 caution}
  - name: 8.4.3 bars under tension, moment and shear, met (2)
    given: {concrete: C30, W1: {N: -1080, Mx: 1170, V: 540}}
    expect: {8.4.3-1: pass 0.791172 no-caution}
  - name: 8.4.3 bars under tension and moment, not met
    given: {concrete: C30, W1: {N: -2400, Mx: 2600}}
    expect: {8.4.3-2: fail 1.44776}
  - name: 8.4.3-b base in compression, moment below 0.4 N z, the moment term is zero, not negative
    given: {building: {safetyClass: 2}, barDiameter: 18, plateThickness: 20, rows: 7, endSectionArea: 1500, overhang: 67,
      W1: {situation: persistent, N: 2000, Mx: 200, V: 1380}}
    expect: {alpha_v: 0.64595, alpha_b: 0.87778, A_s1: 3562.6 mm2, 8.4.3-3: fail 1.0122, 8.4.3-4: pass 0, 8.4.3/bearing: pass 0.39664}
  - name: 8.4.3 bars under compression, moment and shear, met
    given: {W1: {N: 1000, Mx: 2900}}
    expect: {8.4.3-3: pass 0.254857 caution}
  - name: 8.4.3 bars under compression and moment, not met
    given: {W1: {N: 1000, Mx: 3500}}
    expect: {8.4.3-4: fail 1.0371}
  - name: 8.4.3 the factors have caps
    given: {barDiameter: 18, plateThickness: 40, concrete: C60}
    expect: {alpha_v: 0.7, alpha_b: 1}
  - name: 8.4.3 bearing under the base plate, not met
    given: {W1: {N: 5200}}
    expect: {8.4.3/bearing: fail 1.01103}
  - name: 8.4.3 a shear key that is not stated is asked for
    subject: Base
    given: {shearKey: null, W1: {N: -1000, V: 2500}}
    expect: {8.4.3/shear: needs-data wall-base.shearKey, 8.4.3-1: needs-data}
  - name: 8.4.3 no key would save bars that fail without shear
    subject: Base
    given: {shearKey: null, W1: {N: -1000, Mx: 9000, V: 100}}
    expect: {8.4.3-1: fail}
  - name: 8.4.3 no end section would save bars that fail in shear
    subject: Base
    given: {endSectionArea: null, W1: {N: -100, V: 2500}}
    expect: {8.4.3-1: fail}
  - name: 8.4.3 a stated resistance shows the key
    subject: Base
    given: {shearKey: null, shearKeyResistance: 3000, W1: {N: -1000, V: 2500}}
    expect: {V_bars: 0 kN}
