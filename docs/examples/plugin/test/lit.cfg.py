"""Configures lit, which runs this file with `config` and `lit_config` defined."""

import os

import lit.formats

config, parameters = globals()["config"], globals()["lit_config"].params

config.name = "MaskRemainders"
config.test_format = lit.formats.ShTest()
config.suffixes = [".mlir"]
config.test_source_root = os.path.dirname(__file__)
config.test_exec_root = parameters["build"]
config.environment["PATH"] = parameters["tools"] + os.pathsep + os.environ["PATH"]
config.substitutions.append(("%plugin", f'"{parameters["build"]}/MaskRemainders.so"'))
