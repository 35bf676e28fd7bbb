format: 1
from: ../example-design.yaml
subject: W1/endA
examples:
  - name: 6.2.3-a on the limit
    given: {W1: {gravityAxialForce: 3495.82}, building: {seismicGrade: 2}}
    expect: {n_base: 0.3, confinedRequired: false, 6.2.3: pass}
  - name: 6.2.3 not met
    given: {W1: {gravityAxialForce: 3510}}
    expect: {6.2.3: fail}
  - name: 6.2.3 not met (2)
    given: {W1: {gravityAxialForce: 2400}, building: {seismicGrade: 1}}
    expect: {6.2.3: fail}
  - name: 6.2.3 met
    given: {W1: {gravityAxialForce: 5000}, element: confined}
    expect: {6.2.3: pass}
  - name: 6.2.3 grade 4
    given: {W1: {gravityAxialForce: 5000}, building: {height: 24, seismicGrade: 4}}
    expect: {6.2.3: pass}
  - name: 6.2.3 on transfer frames
    given: {building: {transferFrames: true}}
    expect: {6.2.3: fail}
  - name: 6.2.3 one storey above the zone
    given: {W1: {storey: 3, baseLimb: W2/web}, W2/web: {gravityAxialForce: 5000}}
    expect: {6.2.3: fail}
  - name: 6.2.3 more heavily loaded than the limb named as its base
    given: {W1: {storey: 3, baseLimb: W2/web, gravityAxialForce: 5000}}
    expect: {n_base: 0.429084, 6.2.3: fail caution}
  - name: 6.2.3 two storeys above the zone
    given: {W1: {storey: 4, gravityAxialForce: 5000}}
    expect: {6.2.3: pass}
  - name: 6.2.3 needs data
    given: {W1: {storey: 2}}
    expect: {6.2.3: needs-data}
  - name: 6.2.3 outside scope
    given: {W1: {storey: 2, baseLimb: W1}}
    expect: {6.2.3: outside-scope}
  - name: 6.2.4/length with an end column
    given: {W1: {gravityAxialForce: 5000}, kind: end-column, depth: 400, flangeWidth: 400, element: confined}
    expect: {6.2.4/length: pass 0.64 no-caution}
  - name: 6.2.4/length an end column too small to count
    given: {W1: {gravityAxialForce: 5000}, kind: end-column, depth: 400, flangeWidth: 200, element: confined}
    expect: {6.2.4/length: pass 0.96}
  - name: 6.2.4/length-to-thickness not met
    given: {W1: {gravityAxialForce: 5000}, elementLength: 190}
    expect: {6.2.4/length-to-thickness: fail}
  - name: 6.2.4/least-length not met
    given: {W1: {gravityAxialForce: 5000}, elementLength: 190}
    expect: {6.2.4/least-length: fail}
  - name: 6.2.4/bar-diameter not met
    given: {W1: {gravityAxialForce: 5000}}
    expect: {6.2.4/bar-diameter: fail}
  - name: 6.2.4/flange not met
    given: {W1: {gravityAxialForce: 5000}, flangeThickness: 8}
    expect: {6.2.4/flange: fail}
  - name: 6.2.4/links met
    given: {W1: {gravityAxialForce: 5000}}
    expect: {6.2.4/links: pass}
  - name: 6.2.4/links not met
    given: {W1: {gravityAxialForce: 5000}, links: {form: none}}
    expect: {6.2.4/links: fail}
  - name: 6.2.4/link-diameter not met
    given: {W1: {gravityAxialForce: 5000}, links: {diameter: 8}}
    expect: {6.2.4/link-diameter: fail}
  - name: 6.2.4/link-diameter a flat link of equal area
    given: {W1: {gravityAxialForce: 5000}, depth: 250, links: {form: flat, thickness: 4, width: 25}}
    expect: {6.2.4/link-diameter: pass 0.886227 E37}
  - name: 6.2.4/link-spacing not met
    given: {W1: {gravityAxialForce: 5000}, links: {spacing: 160}}
    expect: {6.2.4/link-spacing: fail}
  - name: 6.2.4-a grade 1
    given: {element: confined, barDiameter: 16, hoopRatio: 0.7 %, webLinkSpacing: 100, webLinkDiameter: 10, webBarDiameter: 16, W1: {concrete: C40, gravityAxialForce: 5563.07}, building: {seismicGrade: 1}}
    expect: {n: 0.45, h_e_min: 240 mm, rho_v_min: 0.63667 %, 6.2.4/length: pass 0.96 E35, 6.2.4/length-to-thickness: pass 0.8,
             6.2.4/least-length: pass 0.8, 6.2.4/link-diameter: pass 1, 6.2.4/link-spacing: pass 1, 6.2.4/bar-diameter: pass 1,
             6.2.4/flange: pass 0.91667, 6.2.4: pass 0.90952 E36, 6.2.5/length: not-applicable}
  - name: 6.2.4-b grade 2
    given: {element: confined, elementLength: 220, barDiameter: 14, flangeThickness: 10, hoopRatio: 0.3 %, webLinkSpacing: 150, webBarDiameter: 14, links: {diameter: 8, spacing: 150}, W1: {length: 2000, concrete: C30}, building: {seismicGrade: 2}}
    pin: {n: 0.4}
    expect: {h_e_min: 240 mm, rho_v_min: 0.334 %, 6.2.4/length: fail 1.0909, 6.2.4/least-length: pass 0.90909, 6.2.4/link-diameter: pass 1,
             6.2.4/link-spacing: pass 1, 6.2.4/bar-diameter: pass 1, 6.2.4/flange: pass 0.9, 6.2.4: fail 1.1133}
  - name: 6.2.4 declared confined where that is not required
    given: {element: confined, elementLength: 180}
    expect: {6.2.4/length: fail 1.06667}
  - name: 6.2.4 a flange wall
    given: {W2/web: {gravityAxialForce: 5000}}
    expect: {W2/web/endA: {h_e_min: 192 mm}}
  - name: 6.2.5/length not met
    given: {elementLength: 190}
    expect: {6.2.5/length: fail}
  - name: 6.2.5/bar-diameter not met
    given: {building: {seismicGrade: 2}}
    expect: {6.2.5/bar-diameter: fail}
  - name: 6.2.5/flange not met
    given: {flangeThickness: 8}
    expect: {6.2.5/flange: fail}
  - name: 6.2.5/flange on the limit
    given: {flangeThickness: 8, W1: {storey: 4}}
    expect: {6.2.5/flange: pass 1}
  - name: 6.2.5/link-diameter not met
    given: {links: {diameter: 6}}
    expect: {6.2.5/link-diameter: fail}
  - name: 6.2.5/link-spacing on the limit
    given: {links: {spacing: 200}, W1: {storey: 4}}
    expect: {6.2.5/link-spacing: pass 1}
  - name: 6.2.5-a grade 3 in the zone
    given: {elementLength: 200, flangeThickness: 10, links: {diameter: 8, spacing: 200}}
    expect: {6.2.5/length: pass 1, 6.2.5/bar-diameter: pass 1, 6.2.5/link-diameter: pass 1, 6.2.5/link-spacing: fail 1.3333 E37,
             6.2.5/flange: pass 0.9, 6.2.4/length: not-applicable}
  - name: 6.2.3/summary met
    subject: W1
    given: {situation: seismic}
    expect: {6.2.3/summary: pass E10 E32 E37 no-caution}
  - name: 6.2.3/summary with confined elements
    subject: W1
    given: {situation: seismic, endA: {element: confined, depth: 250, barDiameter: 14}, endB: {element: confined, depth: 250, barDiameter: 14}, gravityAxialForce: 5000}
    expect: {6.2.3/summary: pass E10 E32 E35}
  - name: 6.2.3/summary goes on past a failure
    subject: W1
    given: {situation: seismic, V: 3000, gravityAxialForce: 5000}
    expect: {unmet_forces: 1, unmet_ratio: 0, W1/endA: {unmet_details: 4}, 6.2.3/summary: fail may E35 caution}
  - name: 6.2.3 a thinner limb above a lightly loaded foot
    given: {W1: {storey: 3, length: 1000, stiffenerPairs: 1, baseLimb: W2/web, gravityAxialForce: 3000}, W2/web: {gravityAxialForce: 3200}}
    expect: {n_base: 0.274614, 6.2.3: pass caution}
  - name: 6.2.3 a confined element suits any foot
    given: {element: confined, W1: {storey: 2}}
    expect: {6.2.3: pass}
  - name: 6.2.3 a transfer floor among walls alone
    given: {S1: {transfer: true}, building: {transferFrames: false}}
    expect: {6.2.3: fail caution}
  - name: 6.2.3 with a frame it may carry only columns
    given: {2: {transferStorey: true}, building: {system: frame-wall}}
    expect: {6.2.3: needs-data}
  # At n = 0.46 the least length is 450 mm, of which 250 mm lie in the web.
  - name: 6.2.4 the web's own links and bars count
    given: {element: confined, barDiameter: 14, elementLength: 450, W1: {length: 3000, stiffenerPairs: 6, gravityAxialForce: 9000}}
    expect: {h_e_min: 450 mm, 6.2.4/link-spacing: fail 1.33333, 6.2.4/link-diameter: fail 1.25, 6.2.4/bar-diameter: fail 1.16667}
  - name: 6.2.4 unless they are closed up there
    given: {element: confined, barDiameter: 14, webLinkSpacing: 150, webLinkDiameter: 10, webBarDiameter: 14, W1: {gravityAxialForce: 5000}}
    expect: {6.2.4/link-spacing: pass 1, 6.2.4/link-diameter: pass 1, 6.2.4/bar-diameter: pass 1}
  - name: 6.2.4 a web with neither links nor bars
    given: {element: confined, barDiameter: 14, W1: {gravityAxialForce: 5000, barCount: 0, links: {form: none}}}
    expect: {6.2.4/links: not-applicable, 6.2.4/bar-diameter: pass 1, W1/links: {4.1.6/links: fail}}
  - name: 6.2.4 the end section holds the whole length
    given: {element: confined, barDiameter: 14, depth: 250, elementLength: null, W1: {gravityAxialForce: 5000}}
    expect: {6.2.4/link-spacing: pass 0.666667, 6.2.4/length: pass 0.96}
  - name: 6.2.4 it does not, so the length is asked for
    given: {element: confined, barDiameter: 14, elementLength: null, W1: {gravityAxialForce: 5000}}
    expect: {6.2.4/length: needs-data}
  - name: 6.2.5 missing links are a matter for 4.1.6
    given: {links: {form: none}}
    expect: {6.2.5/link-spacing: not-applicable, W1/endA/links: {4.1.6/links: fail}}
  - name: 6.2.5 a thin bar is one defect
    given: {barDiameter: 6}
    expect: {6.2.5/bar-diameter: fail, 6.2.7/bar-diameter: fail repeated}
  - name: 6.2.4 absent links count once in a confined element
    subject: W1/endA
    given: {element: confined, links: {form: none}}
    expect: {6.2.4/links: fail, W1/endA/links: {4.1.6/links: not-applicable}}
