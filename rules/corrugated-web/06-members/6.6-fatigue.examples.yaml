format: 1
from: example-design.yaml
subject: G1/flange
examples:
  - name: 6.6.1 calculated is met
    subject: B1
    given: {dynamicLoad: true, loadCycles: 50000, fatigueCalculated: true}
    expect: {6.6.1/calculated: pass}
  - name: 6.6.1 calculated is not met
    subject: B1
    given: {dynamicLoad: true, loadCycles: 50000, fatigueCalculated: false}
    expect: {6.6.1/calculated: fail}
  - name: 6.6.1 calculated does not apply
    subject: B1
    given: {dynamicLoad: true, loadCycles: 49000}
    expect: {6.6.1/calculated: not-applicable}
  - name: 6.6.1 crane-beam is met
    subject: G1
    expect: {6.6.1/crane-beam: pass}
  - name: 6.6.1 crane-beam is not met
    subject: G1
    given: {G1/flange: {detail: non-welded}}
    expect: {6.6.1/crane-beam: fail}
  - name: 6.6.1 crane-beam lacks data
    subject: G1
    given: {shearFatigue: null}
    expect: {6.6.1/crane-beam: needs-data}
  - name: 6.6.1 crane-beam does not apply
    subject: G1
    given: {CR: {duty: A3}}
    expect: {6.6.1/crane-beam: not-applicable}
  - name: 6.6.1 a hard hook
    subject: G1
    given: {CR: {duty: A7, hook: hard}}
    expect: {alpha_f: 1}
  - name: 6.6.2 formula 6.6.2-1 is met
    given: {maxMoment: 672}
    expect: {6.6.2-1: pass 1}
  - name: 6.6.2 formula 6.6.2-1 is not met
    given: {maxMoment: 680}
    expect: {6.6.2-1: fail}
  - name: 6.6.2 formula 6.6.2-1 is not met (2)
    given: {maxMoment: 0, minMoment: -680}
    expect: {6.6.2-1: fail}
  - name: 6.6.2 formula 6.6.2-1 has no answer
    given: {maxMoment: 0, minMoment: -100, detail: other-weld}
    expect: {6.6.2-1: outside-scope}
  - name: 6.6.2 formula 6.6.2-1 does not apply
    given: {maxMoment: 0, minMoment: -100, detail: non-welded}
    expect: {6.6.2-1: not-applicable}
  - name: 6.6.2 formula 6.6.2-1 is met (2)
    given: {detail: non-welded, maxMoment: 890, minMoment: 300}
    expect: {6.6.2-1: pass caution}
  - name: 6.6.2 formula 6.6.2-1 is met (3)
    given: {detail: non-welded, maxMoment: 870, minMoment: 300}
    expect: {6.6.2-1: pass no-caution}
  - name: 6.6.2 formula 6.6.2-1 is met (4)
    given: {detail: bolt-in-tension, category: Z11, boltDiameter: 33, maxBoltForce: 60, minBoltForce: 10}
    expect: {6.6.2-1: pass 0.737834}
  - name: 6.6.2 a plate just above 25 mm
    given: {detail: transverse-weld, thickness: 26}
    expect: {gamma_t: 0.990243}
  - name: 6.6.2 one fillet
    subject: G1/weld
    given: {G1: {webWeld: single-sided}, filletSize: 4}
    expect: {t_e: 2.8 mm}
  - name: 6.6.2-a stress ranges of crane beams
    given: {G1: {flangeWidth: 400 mm, flangeThickness: 30 mm, webDepth: 1400 mm, webThickness: 6 mm}, maxMoment: 2300 kN*m,
      minMoment: 150 kN*m, category: Z4, detail: transverse-weld, CR: {duty: A7}}
    expect: {alpha_f: 0.8, gamma_t: 0.95544, Delta_sigma: 127.98 MPa, 6.6.2-1: pass 0.95675}
  - name: 6.6.2-b stress ranges of crane beams
    subject: G1/weld
    given: {G1: {webDepth: 1000 mm, webThickness: 4 mm}, filletSize: 4 mm, maxShear: 380 kN, minShear: -60 kN, category: J1}
    expect: {alpha_f: 0.5, Delta_tau: 110 MPa, 6.6.2-3: pass 0.9322}
  - name: 6.6.2-c stress ranges of crane beams
    subject: G1/weld
    given: {G1: {webDepth: 1200 mm, webThickness: 6 mm}, filletSize: 4 mm, maxShear: 460 kN, minShear: -60 kN, category: J1, CR: {duty: A6}}
    expect: {alpha_f: 0.8, Delta_tau: 77.381 MPa, 6.6.2-3: fail 1.0492}
  - name: 6.6.2 a fillet is of category J1
    subject: G1/weld
    given: {category: J2, filletSize: 4, maxShear: 400, minShear: 0}
    expect: {6.6.2-3: fail 1.12994}
  - name: 6.6.2 other details keep their category
    subject: G1/weld
    given: {category: J2, filletSize: 0, maxShear: 400, minShear: 0}
    expect: {6.6.2-3: pass 0.66667}
  # A bolt in tension is of Z11, and 0.8 x 30 kN/353 mm2 = 68 MPa exceeds its 50 MPa.
  - name: 6.6.2 a bolt cannot take the category of a weld
    subject: G1/flange
    given: {CR: {duty: A6}, detail: bolt-in-tension, category: Z4, boltDiameter: 24, maxBoltForce: 30, minBoltForce: 0}
    expect: {6.6.2-1: fail 1.35977 caution E56}
  - name: 6.6.2 no weld is of Z1
    subject: G1/flange
    given: {category: Z1}
    expect: {sigma_lim: 144 MPa}
  - name: 6.6.2 nor a transverse one
    subject: G1/flange
    given: {detail: transverse-weld, category: Z1}
    expect: {sigma_lim: 144 MPa}
  - name: 6.6.2 a fillet to the web is of Z4 at best
    subject: G1/flange
    given: {category: Z2, G1/weld: {filletSize: 4}}
    expect: {sigma_lim: 112 MPa}
  - name: 6.6.2 a weld on one side of Z5
    subject: G1/flange
    given: {category: Z2, G1: {webWeld: single-sided}}
    expect: {sigma_lim: 100 MPa}
  - name: 6.6.2 the joined plate is no thinner than the flange
    subject: G1/flange
    given: {detail: transverse-weld, thickness: 20, G1: {flangeThickness: 30}}
    expect: {gamma_t: 0.955443}
  - name: 6.6.2 the depth at the weld would decide
    subject: G1/weld
    given: {G1: {smallEndWebDepth: 500}, maxShear: 300, minShear: 0, filletSize: 0}
    expect: {6.6.2-3: needs-data}
  - name: 6.6.1 a wheel is a dynamic load
    subject: B1
    given: {dynamicLoad: false, loadCycles: 100000, fatigueCalculated: false, loadPoints: [{id: w, place: wheel, stiffened: false}]}
    expect: {6.6.1/calculated: fail}
  - name: 6.6.1 cycles with no word on dynamic load
    subject: B1
    given: {loadCycles: 100000}
    expect: {6.6.1/calculated: needs-data}
  - name: 6.6.1 a crane beam is never static
    subject: G1
    given: {dynamicLoad: false}
    expect: {6.9.11: pass caution}
