format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.4.4 is not met
    subject: A1
    given: {waveDepth: 15}
    expect: {11.4.4: fail}
  - name: 11.4.4-a the waves survive bending
    subject: A1
    given: {waveLength: 150 mm, span: 30000 mm, rise: 7500 mm, webDepth: 800 mm, waveDepth: 45}
    expect: {r_wave: 1.1978, r_stretch: 1.0213, 11.4.4: pass 0.85267}
  - name: 11.4.5 cold-carbon is met
    subject: BR
    given: {method: cold, A1: {steel: Q235B}, ambientTemperature: -16}
    expect: {11.4.5/cold-carbon: pass}
  - name: 11.4.5 cold-carbon is not met
    subject: BR
    given: {method: cold, A1: {steel: Q235B}, ambientTemperature: -17}
    expect: {11.4.5/cold-carbon: fail}
  - name: 11.4.5 cold-alloy is met
    subject: BR
    given: {method: cold, ambientTemperature: -12}
    expect: {11.4.5/cold-alloy: pass}
  - name: 11.4.5 cold-alloy is not met
    subject: BR
    given: {method: cold, ambientTemperature: -13}
    expect: {11.4.5/cold-alloy: fail}
  - name: 11.4.5 least-heat is met
    subject: BR
    given: {method: hot, heatingTemperature: 900}
    expect: {11.4.5/least-heat: pass}
  - name: 11.4.5 least-heat is not met
    subject: BR
    given: {method: hot, heatingTemperature: 890}
    expect: {11.4.5/least-heat: fail}
  - name: 11.4.5 most-heat is met
    subject: BR
    given: {method: hot, heatingTemperature: 1000}
    expect: {11.4.5/most-heat: pass}
  - name: 11.4.5 most-heat is not met
    subject: BR
    given: {method: hot, heatingTemperature: 1010}
    expect: {11.4.5/most-heat: fail}
  - name: 11.4.5 finish-carbon is met
    subject: BR
    given: {method: hot, A1: {steel: Q235B}, finishTemperature: 700}
    expect: {11.4.5/finish-carbon: pass}
  - name: 11.4.5 finish-carbon is not met
    subject: BR
    given: {method: hot, A1: {steel: Q235B}, finishTemperature: 690}
    expect: {11.4.5/finish-carbon: fail}
  - name: 11.4.5 finish-alloy is met
    subject: BR
    given: {method: hot, finishTemperature: 800}
    expect: {11.4.5/finish-alloy: pass}
  - name: 11.4.5 finish-alloy is not met
    subject: BR
    given: {method: hot, finishTemperature: 790}
    expect: {11.4.5/finish-alloy: fail}
  - name: 11.4.5 cooling is met
    subject: BR
    given: {method: hot, airCooled: true}
    expect: {11.4.5/cooling: pass}
  - name: 11.4.5 cooling is not met
    subject: BR
    given: {method: hot, airCooled: false}
    expect: {11.4.5/cooling: fail}
  - name: 11.4.5 holes is met
    subject: BR
    given: {holesMadeAfter: true}
    expect: {11.4.5/holes: pass}
  - name: 11.4.5 holes is not met
    subject: BR
    given: {holesMadeAfter: false}
    expect: {11.4.5/holes: fail}
  - name: 11.4.5 dents is met
    subject: BR
    given: {dents: [0.5, -1]}
    expect: {11.4.5/dents: pass 1}
  - name: 11.4.5 dents is not met
    subject: BR
    given: {dents: [1.1]}
    expect: {11.4.5/dents: fail}
  - name: 11.4.5 defects is met
    subject: BR
    given: {defects: 0}
    expect: {11.4.5/defects: pass}
  - name: 11.4.5 defects is not met
    subject: BR
    given: {defects: 1}
    expect: {11.4.5/defects: fail}
  - name: 11.4.6 arch-segment-length is met
    given: {item: arch-segment-length, deviations: [-3, 3]}
    expect: {11.4.6/arch-segment-length: pass 1}
  - name: 11.4.6 arch-segment-length is not met
    given: {item: arch-segment-length, deviations: [-3.12]}
    expect: {11.4.6/arch-segment-length: fail}
  - name: 11.4.6 arch-segment-rise is met
    given: {item: arch-segment-rise, length: 10000, deviations: [-4, 4]}
    expect: {11.4.6/arch-segment-rise: pass 1}
  - name: 11.4.6 arch-segment-rise is not met
    given: {item: arch-segment-rise, length: 10000, deviations: [-4.16]}
    expect: {11.4.6/arch-segment-rise: fail}
  - name: 11.4.6 arch-segment-rise is met (2)
    given: {item: arch-segment-rise, length: 25000, deviations: [-8, 8]}
    expect: {11.4.6/arch-segment-rise: pass 1}
  - name: 11.4.6 arch-segment-rise is not met (2)
    given: {item: arch-segment-rise, length: 25000, deviations: [-8.32]}
    expect: {11.4.6/arch-segment-rise: fail}
  - name: 11.4.6 arch-segment-bow is met
    given: {item: arch-segment-bow, length: 12000, deviations: [-4, 4]}
    expect: {11.4.6/arch-segment-bow: pass 1}
  - name: 11.4.6 arch-segment-bow is not met
    given: {item: arch-segment-bow, length: 12000, deviations: [-4.16]}
    expect: {11.4.6/arch-segment-bow: fail}
  - name: 11.4.6 arch-segment-bow is met (2)
    given: {item: arch-segment-bow, length: 25000, deviations: [-6, 6]}
    expect: {11.4.6/arch-segment-bow: pass 1}
  - name: 11.4.6 arch-segment-bow is not met (2)
    given: {item: arch-segment-bow, length: 25000, deviations: [-6.24]}
    expect: {11.4.6/arch-segment-bow: fail}
  - name: 11.4.6 arch-end-section is met
    given: {item: arch-end-section, deviations: [-3, 3]}
    expect: {11.4.6/arch-end-section: pass 1}
  - name: 11.4.6 arch-end-section is not met
    given: {item: arch-end-section, deviations: [-3.12]}
    expect: {11.4.6/arch-end-section: fail}
  - name: 11.4.6 arch-section is met
    given: {item: arch-section, deviations: [-5, 5]}
    expect: {11.4.6/arch-section: pass 1}
  - name: 11.4.6 arch-section is not met
    given: {item: arch-section, deviations: [-5.2]}
    expect: {11.4.6/arch-section: fail}
  - name: 11.4.6 arch-twist is met
    given: {item: arch-twist, depth: 1000, deviations: [-4, 4]}
    expect: {11.4.6/arch-twist: pass 1}
  - name: 11.4.6 arch-twist is not met
    given: {item: arch-twist, depth: 1000, deviations: [-4.16]}
    expect: {11.4.6/arch-twist: fail}
  - name: 11.4.6 arch-twist is met (2)
    given: {item: arch-twist, depth: 2000, deviations: [-5, 5]}
    expect: {11.4.6/arch-twist: pass 1}
  - name: 11.4.6 arch-twist is not met (2)
    given: {item: arch-twist, depth: 2000, deviations: [-5.2]}
    expect: {11.4.6/arch-twist: fail}
  - name: 11.4.6 arch-end-squareness is met
    given: {item: arch-end-squareness, depth: 1000, deviations: [-2, 2]}
    expect: {11.4.6/arch-end-squareness: pass 1}
  - name: 11.4.6 arch-end-squareness is not met
    given: {item: arch-end-squareness, depth: 1000, deviations: [-2.08]}
    expect: {11.4.6/arch-end-squareness: fail}
  - name: 11.4.6 arch-end-squareness is met (2)
    given: {item: arch-end-squareness, depth: 2000, deviations: [-3, 3]}
    expect: {11.4.6/arch-end-squareness: pass 1}
  - name: 11.4.6 arch-end-squareness is not met (2)
    given: {item: arch-end-squareness, depth: 2000, deviations: [-3.12]}
    expect: {11.4.6/arch-end-squareness: fail}
  - name: 11.4.11 arch-base-offset is met
    given: {item: arch-base-offset, deviations: [-5, 5]}
    expect: {11.4.11/arch-base-offset: pass 1}
  - name: 11.4.11 arch-base-offset is not met
    given: {item: arch-base-offset, deviations: [-5.2]}
    expect: {11.4.11/arch-base-offset: fail}
  - name: 11.4.11 arch-span is met
    given: {item: arch-span, length: 40000, deviations: [-20, 20]}
    expect: {11.4.11/arch-span: pass 1}
  - name: 11.4.11 arch-span is not met
    given: {item: arch-span, length: 40000, deviations: [-20.8]}
    expect: {11.4.11/arch-span: fail}
  - name: 11.4.11 arch-span is met (2)
    given: {item: arch-span, length: 80000, deviations: [-30, 30]}
    expect: {11.4.11/arch-span: pass 1}
  - name: 11.4.11 arch-span is not met (2)
    given: {item: arch-span, length: 80000, deviations: [-31.2]}
    expect: {11.4.11/arch-span: fail}
  - name: 11.4.11 arch-plumb is met
    given: {item: arch-plumb, length: 30000, deviations: [-20, 20]}
    expect: {11.4.11/arch-plumb: pass 1}
  - name: 11.4.11 arch-plumb is not met
    given: {item: arch-plumb, length: 30000, deviations: [-20.8]}
    expect: {11.4.11/arch-plumb: fail}
  - name: 11.4.11 arch-plumb is met (2)
    given: {item: arch-plumb, length: 80000, deviations: [-25, 25]}
    expect: {11.4.11/arch-plumb: pass 1}
  - name: 11.4.11 arch-plumb is not met (2)
    given: {item: arch-plumb, length: 80000, deviations: [-26]}
    expect: {11.4.11/arch-plumb: fail}
  - name: 11.4.11 arch-bow-short is met
    given: {item: arch-bow-short, length: 8000, deviations: [-8, 8]}
    expect: {11.4.11/arch-bow-short: pass 1}
  - name: 11.4.11 arch-bow-short is not met
    given: {item: arch-bow-short, length: 8000, deviations: [-8.32]}
    expect: {11.4.11/arch-bow-short: fail}
  - name: 11.4.11 arch-bow-short is met (2)
    given: {item: arch-bow-short, length: 60000, deviations: [-10, 10]}
    expect: {11.4.11/arch-bow-short: pass 1}
  - name: 11.4.11 arch-bow-short is not met (2)
    given: {item: arch-bow-short, length: 60000, deviations: [-10.4]}
    expect: {11.4.11/arch-bow-short: fail}
  - name: 11.4.11 arch-bow-short has no answer
    given: {item: arch-bow-short, length: 61000, deviations: [0]}
    expect: {11.4.11/arch-bow-short: outside-scope}
  - name: 11.4.11 arch-bow-medium is met
    given: {item: arch-bow-medium, length: 61000, deviations: [-20, 20]}
    expect: {11.4.11/arch-bow-medium: pass 1}
  - name: 11.4.11 arch-bow-medium is not met
    given: {item: arch-bow-medium, length: 61000, deviations: [-20.8]}
    expect: {11.4.11/arch-bow-medium: fail}
  - name: 11.4.11 arch-bow-medium has no answer
    given: {item: arch-bow-medium, length: 121000, deviations: [0]}
    expect: {11.4.11/arch-bow-medium: outside-scope}
  - name: 11.4.11 arch-bow-long is met
    given: {item: arch-bow-long, length: 121000, deviations: [-40, 40]}
    expect: {11.4.11/arch-bow-long: pass 1}
  - name: 11.4.11 arch-bow-long is not met
    given: {item: arch-bow-long, length: 121000, deviations: [-41.6]}
    expect: {11.4.11/arch-bow-long: fail}
  - name: 11.4.11 arch-support-levels is met
    given: {item: arch-support-levels, deviations: [-10, 10]}
    expect: {11.4.11/arch-support-levels: pass 1}
  - name: 11.4.11 arch-support-levels is not met
    given: {item: arch-support-levels, deviations: [-10.4]}
    expect: {11.4.11/arch-support-levels: fail}
  - name: 11.4.11 arch-levels is met
    given: {item: arch-levels, deviations: [-15, 15]}
    expect: {11.4.11/arch-levels: pass 1}
  - name: 11.4.11 arch-levels is not met
    given: {item: arch-levels, deviations: [-15.6]}
    expect: {11.4.11/arch-levels: fail}
  - name: 11.4.11-a erection tolerances of arches
    given: {length: 80000 mm, deviations: [20 mm], item: arch-bow-medium}
    expect: {11.4.11/arch-bow-medium: pass 1}
