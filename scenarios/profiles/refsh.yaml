description: The reference shell
extends: generic
programs: [refsh]
argv0: refsh
golden: true
